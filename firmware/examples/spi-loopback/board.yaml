devices:
  - {name: loop, type: spi-loopback, mosi: PA2, miso: PA1, cs: PA10}
