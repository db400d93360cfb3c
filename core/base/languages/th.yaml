# Thai. en.yaml explains each list.
clock_fillers: [น]
