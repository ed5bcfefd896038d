devices:
  - {type: touch-key, name: key, channel: 0, count: 3000}
