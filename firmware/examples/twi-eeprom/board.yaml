devices:
  - {name: eeprom, type: at24c02, scl: PC0, sda: PC1}
