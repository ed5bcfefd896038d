# The default board, written out. Copy it and keep the lines that you change.
hse: 8MHz
lse: 32.768kHz
supply: 5V
temperature: 25
watchdog: true
