# Four digits on COM1 to COM4, with their segments on SEG1 to SEG8.
devices:
  - {type: seven-segment, name: digits, driver: led, digits: 4}
