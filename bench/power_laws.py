"""The yardstick for long records: power_laws.py FILE scores 90 bare power laws with NumPy.

FILE is the simulated logger file of bench/run. The script checks nothing, and has no error model, intervals or verdict.
"""
import sys

import numpy as np

DIAMETER, LENGTH = 0.056, 37

flow, loss, _ = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1, unpack=True)
velocity = flow / 1000 / (np.pi * DIAMETER**2 / 4)
n = loss.size
weights = 2 * np.arange(1, n + 1) - n - 1
for exponent in np.linspace(1.75, 2, 90):
    predicted = 0.00054 * LENGTH * velocity**exponent / DIAMETER**1.25
    error = np.log(predicted / loss)
    difference = predicted - loss
    size = np.sort(np.abs(error))
    print(exponent, error.mean(), np.sqrt(np.mean(error**2)), np.mean(np.abs(difference / loss)),
          np.mean(np.abs(difference)), np.sqrt(np.mean(difference**2)), np.sum(weights * size) / (n * size.sum()))
