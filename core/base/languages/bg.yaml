# Bulgarian. en.yaml explains each list.
clock_fillers: [ч, г]
