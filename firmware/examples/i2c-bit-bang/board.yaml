devices:
  - {name: thermometer, type: i2c-sensor, scl: PD0, sda: PD1, address: 0x48, registers: {0x05: [23]}}
