"""The mass of a cantilever. Reads one design per line; prints the mass, then each constraint as a number g <= 0."""
import sys

LENGTH = 2.0  # m
LOAD = 5e3  # N
# Density in kg/m^3, Young's modulus and allowed stress in Pa.
MATERIALS = {"steel": (7850, 200e9, 160e6), "aluminium": (2700, 69e9, 90e6)}

for line in sys.stdin:
    *sizes, material = line.split()
    width, height = map(float, sizes)
    density, modulus, allowed = MATERIALS[material]
    stress = 6 * LOAD * LENGTH / (width * height**2)
    deflection = 4 * LOAD * LENGTH**3 / (modulus * width * height**3)
    print(density * width * height * LENGTH, stress / allowed - 1, deflection / 0.01 - 1, height / (6 * width) - 1, flush=True)
