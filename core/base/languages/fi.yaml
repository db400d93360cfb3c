# Finnish. en.yaml explains each list.
clock_fillers: [klo]
