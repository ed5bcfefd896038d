devices:
  - {name: flash, type: spi-flash, miso: PA1, mosi: PA2, sck: PA3, cs: PA10, size: 4MB}
