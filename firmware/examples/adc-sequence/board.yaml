devices:
  - {type: voltage, name: an8, pin: PD2, volts: 0}
  - {type: voltage, name: an9, pin: PD3, volts: 1.25}
  - {type: voltage, name: an10, pin: PD4, volts: 3.3}
  - {type: voltage, name: an11, pin: PD5, volts: 5}
