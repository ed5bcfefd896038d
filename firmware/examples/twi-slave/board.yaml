devices:
  - name: host
    type: i2c-master
    scl: PA13
    sda: PA14
    transfers:
      - {address: 0x3B, write: "85 58"}
      - {address: 0x3B, read: 2}
