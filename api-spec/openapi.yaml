openapi: 3.1.0
info:
  title: sh32sim
  version: 0.1.0
  description: |
    Runs firmware on simulated Sinowealth SH32F9001 boards. Upload an image or pick an example (`hello`, `echo`,
    `blink` and the others that `GET /firmware` lists), create an instance of it, and run it.

    - Durations are text with a unit (`250us`, `10ms`, `2s`), and are always virtual time.
    - A body is read whatever its `Content-Type`. Unknown keys are refused, and a refused request changes nothing.
    - Names of pins, UARTs and peripherals may be in either letter case.
    - Every error is an RFC 9457 problem document whose `detail` names the cause.
    - The messages on the two WebSockets are described in [asyncapi.yaml](/api-spec/asyncapi.yaml).
servers:
  - url: /api/v1
security: []
tags:
  - { name: Firmware, description: Images to run }
  - { name: Instances, description: "Simulated boards, and the control of their time" }
  - { name: Input and output, description: "UARTs, pins and events" }
  - { name: Board, description: "The supply, the temperature, the crystals, the devices and non-volatile memory" }
  - { name: Snapshots, description: "Looking inside, which never has a side effect" }

paths:
  /firmware:
    post:
      tags: [Firmware]
      operationId: uploadFirmware
      summary: Upload an image
      description: >
        ELF, Intel HEX, S-records or raw binary of up to 64 MiB, told apart by content. Send it as the body, or as the
        one file of a form under any name. The id is a hash of the content, so the same file always gets the same id.
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: { type: string, format: binary }
          multipart/form-data:
            schema:
              type: object
              properties:
                file: { type: string, format: binary }
      responses:
        "201":
          description: The image is stored.
          headers:
            Location: { $ref: "#/components/headers/Location" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Firmware" }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Firmware]
      operationId: listFirmware
      summary: List the examples and the uploads
      responses:
        "200":
          description: The examples by name, then the uploads, oldest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Firmware" } }
        default: { $ref: "#/components/responses/Problem" }
  /firmware/{id}:
    parameters:
      - name: id
        in: path
        required: true
        description: The id of an upload, or the name of an example.
        schema: { type: string }
    get:
      tags: [Firmware]
      operationId: getFirmware
      summary: Describe an image
      responses:
        "200":
          description: The image.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Firmware" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [Firmware]
      operationId: deleteFirmware
      summary: Delete an upload
      description: Its instances run on. An example cannot be deleted.
      responses:
        "204": { description: The upload is deleted. }
        default: { $ref: "#/components/responses/Problem" }

  /instances:
    post:
      tags: [Instances]
      operationId: createInstance
      summary: Power up a board
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewInstance" }
            example: { firmwareId: echo, speed: paused }
      responses:
        "201":
          description: The new instance.
          headers:
            Location: { $ref: "#/components/headers/Location" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Status" }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Instances]
      operationId: listInstances
      summary: List the instances
      description: Each is shown as its last slice left it. Listing does not keep an instance from expiring.
      responses:
        "200":
          description: The instances, in order of id.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Status" } }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Instances]
      operationId: getInstance
      summary: Read the status
      responses:
        "200": { $ref: "#/components/responses/Status" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [Instances]
      operationId: deleteInstance
      summary: Delete an instance
      description: A run in progress is answered, and open streams are closed.
      responses:
        "204": { description: The instance is deleted. }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/run:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    post:
      tags: [Instances]
      operationId: run
      summary: Run for a time, or until something happens
      description: >
        Runs at full speed, answers once stopped, and leaves the instance paused; `stopReason` says why it stopped.
        The engine tests the condition, so latency cannot change a result. A pause, a resume, deletion or closing the
        connection interrupts the run. A second run meanwhile is refused with 409.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Run" }
            examples:
              time: { value: { for: 10ms } }
              text: { value: { for: 2s, until: { uart: 0, text: ready } } }
              pin: { value: { for: 2s, until: { pin: PC0, level: 1 } } }
              address: { value: { until: { address: main } } }
      responses:
        "200": { $ref: "#/components/responses/Status" }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/step:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    post:
      tags: [Instances]
      operationId: step
      summary: Execute a number of instructions
      description: Otherwise like a run.
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Step" }
            example: { instructions: 1 }
      responses:
        "200": { $ref: "#/components/responses/Status" }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/pause:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    post:
      tags: [Instances]
      operationId: pause
      summary: Stop virtual time
      responses:
        "200": { $ref: "#/components/responses/Status" }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/resume:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    post:
      tags: [Instances]
      operationId: resume
      summary: Let virtual time run, or change its speed
      description: Without a speed, the instance goes on at its last one, or in real time. Any lag is forgotten.
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Resume" }
            example: { speed: realtime }
      responses:
        "200": { $ref: "#/components/responses/Status" }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/reset:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    post:
      tags: [Instances]
      operationId: reset
      summary: Pulse the reset pin
      description: >
        RAM, virtual time, the counters, the output so far and the speed carry on. Firmware that has exited or locked
        up starts again, and muted pins are recorded again.
      responses:
        "200": { $ref: "#/components/responses/Status" }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/power-cycle:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    post:
      tags: [Instances]
      operationId: powerCycle
      summary: Take the power away and give it back
      description: Like a reset, but of the chip and the devices only what is non-volatile keeps its contents.
      responses:
        "200": { $ref: "#/components/responses/Status" }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/conditions:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Board]
      operationId: getConditions
      summary: Read the supply, the temperature and the crystals
      responses:
        "200": { $ref: "#/components/responses/Conditions" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      tags: [Board]
      operationId: changeConditions
      summary: Change the supply, the temperature or a crystal
      description: What is left out stays. Too low a supply holds the chip in reset, and a crystal at `none` has stopped.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ConditionsChange" }
            examples:
              brownOut: { value: { supply: 2.9V } }
              heat: { value: { temperature: 85 } }
              failure: { value: { hse: none } }
      responses:
        "200": { $ref: "#/components/responses/Conditions" }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/devices:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Board]
      operationId: listDevices
      summary: Read every device and display
      responses:
        "200":
          description: The board's devices in the order of its file, then `lcd-driver` and `led-driver`.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Device" } }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/devices/{device}:
    parameters:
      - { $ref: "#/components/parameters/Instance" }
      - name: device
        in: path
        required: true
        schema: { $ref: "#/components/schemas/DeviceName" }
    get:
      tags: [Board]
      operationId: getDevice
      summary: Read a device or a display
      responses:
        "200": { $ref: "#/components/responses/Device" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      tags: [Board]
      operationId: controlDevice
      summary: Set a device's controls
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Controls" }
            example: { pressed: true }
      responses:
        "200": { $ref: "#/components/responses/Device" }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/non-volatile/{part}:
    parameters:
      - { $ref: "#/components/parameters/Instance" }
      - name: part
        in: path
        required: true
        description: "`changes` is the sectors of 1 KB, in any of the memories, that differ from the firmware's image."
        schema: { type: string, enum: [flash, eeprom, protect, customer, product, otp, all, changes] }
    get:
      tags: [Board]
      operationId: exportNonVolatile
      summary: Export non-volatile memory
      responses:
        "200":
          description: Intel HEX, for a new instance's `preload`. That of `all` can be uploaded as firmware.
          content:
            text/plain:
              schema: { type: string }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/uart/{n}:
    parameters:
      - { $ref: "#/components/parameters/Instance" }
      - { $ref: "#/components/parameters/Uart" }
    get:
      tags: [Input and output]
      operationId: readUart
      summary: Read what a UART has sent
      parameters:
        - name: offset
          in: query
          description: Where to start, counted in all that the UART has ever sent.
          schema: { type: integer, format: int64, minimum: 0, default: 0 }
      responses:
        "200":
          description: The bytes from the offset on, as far as they are still held.
          headers:
            Uart-Offset:
              description: The offset of the first byte. If it is above the one asked for, the bytes between are lost.
              required: true
              schema: { type: integer, format: int64 }
            Uart-Next-Offset:
              description: The offset to ask for next.
              required: true
              schema: { type: integer, format: int64 }
          content:
            application/octet-stream:
              schema: { type: string, format: binary }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Input and output]
      operationId: writeUart
      summary: Send bytes to a UART
      description: >
        They are queued, and arrive at the firmware's baud rate once its receiver is on. If they do not all fit in the
        queue, none is taken.
      parameters:
        - name: frame
          in: query
          schema: { $ref: "#/components/schemas/UartFrame" }
      requestBody:
        required: true
        content:
          text/plain:
            schema: { type: string }
            example: hello
          application/octet-stream:
            schema: { type: string, format: binary }
      responses:
        "202":
          description: The bytes are queued.
          content:
            application/json:
              schema:
                type: object
                required: [queued, timeNs]
                properties:
                  queued: { type: integer, description: The number of bytes. }
                  timeNs: { $ref: "#/components/schemas/TimeNs" }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/uart/{n}/stream:
    parameters:
      - { $ref: "#/components/parameters/Instance" }
      - { $ref: "#/components/parameters/Uart" }
    get:
      tags: [Input and output]
      operationId: streamUart
      summary: "WebSocket: a UART's raw bytes, both ways"
      parameters:
        - name: offset
          in: query
          description: Where to start. By default the output so far comes first; `end` gives only new output.
          schema: { type: string, pattern: "^([0-9]+|end)$", default: "0" }
      responses:
        "101": { description: The connection is now a WebSocket. }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/pins:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Input and output]
      operationId: listPins
      summary: Read every pin
      responses:
        "200":
          description: The pins from PA0 to PE10.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Pin" } }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/signals:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Input and output]
      operationId: listSignals
      summary: Read every signal of the peripherals
      description: A signal's name works wherever a pin's does, whether or not the firmware has put it on a pin.
      responses:
        "200":
          description: The signals.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Pin" } }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/pins/{pin}:
    parameters:
      - { $ref: "#/components/parameters/Instance" }
      - name: pin
        in: path
        required: true
        schema: { $ref: "#/components/schemas/PinName" }
    get:
      tags: [Input and output]
      operationId: getPin
      summary: Read a pin
      responses:
        "200": { $ref: "#/components/responses/Pin" }
        default: { $ref: "#/components/responses/Problem" }
    put:
      tags: [Input and output]
      operationId: drivePin
      summary: Drive a pin from outside, or release it
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/PinDrive" }
            examples:
              high: { value: { level: 1 } }
              release: { value: { level: null } }
              voltage: { value: { volts: 1.2 } }
      responses:
        "200": { $ref: "#/components/responses/Pin" }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/events:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Input and output]
      operationId: listEvents
      summary: Read the recent events
      description: The same events as on the stream, semihosting and ITM output among them.
      parameters:
        - name: since
          in: query
          description: Only events with a higher `seq`.
          schema: { type: integer, format: int64, minimum: 0, default: 0 }
        - { $ref: "#/components/parameters/Types" }
        - { $ref: "#/components/parameters/Pins" }
        - { $ref: "#/components/parameters/Uarts" }
        - { $ref: "#/components/parameters/Devices" }
      responses:
        "200":
          description: The events in order, led by a `gap` if some are no longer held.
          content:
            application/json:
              schema: { $ref: "asyncapi.yaml#/components/schemas/Events" }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/stream:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Input and output]
      operationId: streamEvents
      summary: "WebSocket: events out, inputs in"
      description: While the stream is open, the pins and signals named in `pins` are recorded however fast they change.
      parameters:
        - name: since
          in: query
          description: Start after this `seq`; 0 replays all that is held. Without it, only new events come.
          schema: { type: integer, format: int64, minimum: 0 }
        - { $ref: "#/components/parameters/Types" }
        - { $ref: "#/components/parameters/Pins" }
        - { $ref: "#/components/parameters/Uarts" }
        - { $ref: "#/components/parameters/Devices" }
      responses:
        "101": { description: The connection is now a WebSocket. }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/cycles:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Snapshots]
      operationId: getCycles
      summary: Read the counters and the clocks
      responses:
        "200":
          description: The counters since power-on.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Cycles" }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/cpu:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Snapshots]
      operationId: getCpu
      summary: Read the processor's registers
      responses:
        "200":
          description: The processor.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Cpu" }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/memory:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Snapshots]
      operationId: readMemory
      summary: Read memory or registers
      description: The whole range must be mapped.
      parameters:
        - name: address
          in: query
          required: true
          description: A number in decimal or hexadecimal, a symbol, or a symbol with an offset such as `main+0x1c`.
          schema: { type: string }
          example: "0x20000000"
        - name: length
          in: query
          description: In bytes. By default the size of the symbol, or else 4.
          schema: { type: integer, minimum: 1, maximum: 262144 }
      responses:
        "200":
          description: The bytes.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Memory" }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/diagnostics:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Snapshots]
      operationId: listDiagnostics
      summary: List the firmware's mistakes
      responses:
        "200":
          description: What silicon would have ignored or punished without a word.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Diagnostic" } }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/peripherals:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Snapshots]
      operationId: listPeripherals
      summary: List the peripherals
      responses:
        "200":
          description: Every peripheral of the chip.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Peripheral" } }
        default: { $ref: "#/components/responses/Problem" }
  /instances/{id}/peripherals/{name}:
    parameters:
      - { $ref: "#/components/parameters/Instance" }
      - name: name
        in: path
        required: true
        schema: { type: string }
        example: UART0
    get:
      tags: [Snapshots]
      operationId: getPeripheral
      summary: Read a peripheral's registers, and what they mean
      responses:
        "200":
          description: The peripheral.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PeripheralSnapshot" }
        default: { $ref: "#/components/responses/Problem" }

components:
  parameters:
    Instance:
      name: id
      in: path
      required: true
      description: The id of an instance.
      schema: { type: string }
    Uart:
      name: n
      in: path
      required: true
      schema: { $ref: "#/components/schemas/UartNumber" }
    Types:
      name: types
      in: query
      description: Only these types of event, separated by commas. `gap` and `error` always come.
      schema: { type: string }
    Pins:
      name: pins
      in: query
      description: Of the events about pins, only those about these, separated by commas.
      schema: { type: string }
    Uarts:
      name: uarts
      in: query
      description: Of the events about UARTs, only those about these, separated by commas.
      schema: { type: string }
    Devices:
      name: devices
      in: query
      description: Of the events about devices, only those about these, separated by commas.
      schema: { type: string }

  headers:
    Location:
      description: The path of what was created.
      required: true
      schema: { type: string }

  responses:
    Status:
      description: The instance's status.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Status" }
    Pin:
      description: The pin.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Pin" }
    Conditions:
      description: The conditions now.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Conditions" }
    Device:
      description: The device now.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Device" }
    Problem:
      description: The request was refused; `code` gives the kind of problem and `detail` its cause.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }

  schemas:
    Count: { type: integer, format: int64, minimum: 0 }
    Word: { type: integer, format: int64, minimum: 0, maximum: 4294967295 }
    TimeNs:
      description: Virtual time since power-on, in nanoseconds.
      type: integer
      format: int64
      minimum: 0
    Duration:
      description: Virtual time, as a number and one of ns, us, ms, s, min, h and d.
      type: string
      examples: [10ms]
    UartNumber: { type: integer, minimum: 0, maximum: 5 }
    UartFrame:
      description: >
        How each byte is put on the line: with its ninth bit set, with a wrong parity bit, with a low stop bit, or
        replaced by a break of 13 bits.
      type: string
      enum: [plain, ninth-bit, parity-error, framing-error, break]
      default: plain
    PinName:
      description: PA0 to PE10, or a peripheral's signal.
      type: string
      pattern: "^[A-Za-z][A-Za-z0-9_]+$"
      examples: [PC0, PWM1A]
    DeviceName: { type: string, examples: [button, lcd-driver] }
    Level:
      description: A logic level, or null where nothing drives or pulls the pin.
      enum: [0, 1, null]
    Speed:
      description: Virtual time per wall time. `max` is as fast as the host can go, up to 10,000 times real time.
      oneOf:
        - { type: string, enum: [paused, realtime, max] }
        - { type: number, minimum: 0.000001, maximum: 10000 }
    State:
      description: >
        Only a reset or a power cycle starts firmware that has `exited` (through semihosting) or `locked-up`. `failed` is a fault of
        the simulator itself. `deleted` appears only in the last event, and in the answer to a run cut short by it.
      type: string
      enum: [paused, running, exited, locked-up, failed, deleted]
    StopReason:
      description: Why the instance last stopped. Absent while it runs, and before it has first stopped.
      type: string
      enum: [time, condition, step, exit, lockup, interrupted]

    Firmware:
      type: object
      required: [id, format, fileBytes, loadedBytes, symbols, example]
      properties:
        id: { type: string, description: Use it as `firmwareId`. }
        format: { type: string, enum: [elf, intel-hex, s-record, binary] }
        fileBytes: { type: integer }
        loadedBytes: { type: integer, description: The number of bytes that the image puts in the chip. }
        symbols: { type: integer, description: The number of functions and variables known by name. }
        example: { type: boolean }

    NewInstance:
      type: object
      required: [firmwareId]
      additionalProperties: false
      properties:
        firmwareId: { type: string, description: "The id of an upload, or the name of an example." }
        speed: { $ref: "#/components/schemas/Speed", default: paused }
        board:
          description: >
            What surrounds the chip, as an object or as the YAML or JSON text of a board file. Without it, an example
            gets its own board, and an upload the default one.
          oneOf:
            - $ref: board.schema.json
            - type: string
        preload:
          description: Intel HEX for the non-volatile memories, which goes over the firmware and the board's `memory`.
          type: string
        engine:
          description: Both give identical results.
          type: string
          enum: [translator, interpreter]
          default: translator
    Status:
      type: object
      required: [id, firmwareId, state, speed, core, cycles, instructions, timeNs, lagNs]
      properties:
        id: { type: string }
        firmwareId: { type: string }
        state: { $ref: "#/components/schemas/State" }
        speed: { $ref: "#/components/schemas/Speed" }
        core:
          description: What the processor is doing.
          type: string
          enum: [running, sleeping, in-reset, exited, locked-up]
        cycles: { $ref: "#/components/schemas/Count" }
        instructions: { $ref: "#/components/schemas/Count" }
        timeNs: { $ref: "#/components/schemas/TimeNs" }
        lagNs:
          $ref: "#/components/schemas/Count"
          description: How far virtual time is behind what the speed asks for. Always 0 at `max`.
        stopReason: { $ref: "#/components/schemas/StopReason" }
        exitCode: { type: integer, description: Present once the firmware has exited. }
        error: { type: string, description: Present once the instance has failed. }
    Run:
      description: Needs `for`, `until` or both.
      type: object
      additionalProperties: false
      minProperties: 1
      properties:
        for: { $ref: "#/components/schemas/Duration", default: 30s }
        until: { $ref: "#/components/schemas/Condition" }
    Condition:
      oneOf:
        - title: A UART has sent a text since the run began
          type: object
          required: [text]
          additionalProperties: false
          properties:
            uart: { $ref: "#/components/schemas/UartNumber", default: 0 }
            text: { type: string, minLength: 1, maxLength: 4096 }
        - title: A pin is at a level, which it may be already
          type: object
          required: [pin, level]
          additionalProperties: false
          properties:
            pin: { $ref: "#/components/schemas/PinName" }
            level: { $ref: "#/components/schemas/Level" }
        - title: The next instruction is the one at an address
          type: object
          required: [address]
          additionalProperties: false
          properties:
            address:
              description: A number, hexadecimal text, a symbol, or a symbol with an offset such as `main+0x1c`.
              type: [integer, string]
    Step:
      type: object
      additionalProperties: false
      properties:
        instructions: { type: integer, format: int64, minimum: 1, maximum: 1000000000000, default: 1 }
        for:
          $ref: "#/components/schemas/Duration"
          description: When to give up, should the processor sleep on.
          default: 30s
    Resume:
      type: object
      additionalProperties: false
      properties:
        speed: { $ref: "#/components/schemas/Speed" }
    Volts:
      description: From 0 to the present supply, to the nearest millivolt.
      type: number
      minimum: 0
    PinDrive:
      description: Either `level` or `volts`.
      type: object
      additionalProperties: false
      minProperties: 1
      properties:
        level: { $ref: "#/components/schemas/Level" }
        volts: { $ref: "#/components/schemas/Volts" }
    ConditionsChange:
      type: object
      additionalProperties: false
      minProperties: 1
      properties:
        supply: { $ref: "board.schema.json#/$defs/volts" }
        temperature: { $ref: "board.schema.json#/$defs/temperature" }
        hse: { $ref: "board.schema.json#/$defs/crystal" }
        lse: { $ref: "board.schema.json#/$defs/crystal" }
    Controls:
      description: New values for some of the device's `controls`, written as in a board file.
      type: object
      minProperties: 1
      additionalProperties: { type: [string, number, boolean] }

    Conditions:
      type: object
      required: [supply, temperature, hse, lse]
      properties:
        supply: { type: number, description: In volts. }
        temperature: { type: number, description: In degrees Celsius. }
        hse: { type: integer, description: "The fast crystal in hertz, or 0 if it has stopped or none is fitted." }
        lse: { type: integer, description: Likewise the slow crystal. }
    Device:
      type: object
      required: [name, type, state, controls]
      properties:
        name: { $ref: "#/components/schemas/DeviceName" }
        type: { type: string, description: "As in the board file, or `display` for the chip's two drivers." }
        state: { $ref: "#/components/schemas/DeviceState" }
        controls: { type: array, items: { type: string }, description: What can be set. }
    DeviceState:
      description: The keys depend on the type, such as `text` for digits. docs/boards.md lists them.
      type: object
      additionalProperties: { type: [boolean, number, string, array] }
    Pin:
      type: object
      required: [pin, level, function, pull, openDrain, drivenVolts, muted]
      properties:
        pin: { $ref: "#/components/schemas/PinName" }
        level: { $ref: "#/components/schemas/Level" }
        function:
          description: >
            `closed`, `input`, `output`, `debug`, a signal such as `UART0_TXD`, or `AF5` where the signal is not known.
          type: string
        pull: { type: string, enum: [none, up, down, both] }
        openDrain: { type: boolean }
        drivenVolts: { type: [number, "null"], description: "What is applied from outside, if anything." }
        muted:
          description: Whether edges go unrecorded, as on a pin that changed too often or a signal that no stream names.
          type: boolean
    Cycles:
      type: object
      required: [cycles, instructions, timeNs, sleepCycles, clocks]
      properties:
        cycles: { $ref: "#/components/schemas/Count", description: "Cycles of HCLK, those spent asleep included." }
        instructions: { $ref: "#/components/schemas/Count" }
        timeNs: { $ref: "#/components/schemas/TimeNs" }
        sleepCycles: { $ref: "#/components/schemas/Count" }
        clocks:
          description: Frequencies in hertz.
          type: object
          required: [sysclk, hclk, pclk0, pclk1]
          additionalProperties: { $ref: "#/components/schemas/Count" }
    Symbol:
      description: An address as `main+0x1c`, if the image has symbols.
      type: [string, "null"]
    Cpu:
      type: object
      required: [registers, symbol, exception, privileged]
      properties:
        registers:
          description: r0 to r12, sp, lr, pc, xpsr, msp, psp, primask, basepri, faultmask and control.
          type: object
          additionalProperties: { $ref: "#/components/schemas/Word" }
        symbol: { $ref: "#/components/schemas/Symbol" }
        exception: { type: string, description: "`Thread`, or the running handler: `HardFault`, `SysTick`, `IRQ21`." }
        privileged: { type: boolean }
    Memory:
      type: object
      required: [address, length, data, hex]
      properties:
        address: { $ref: "#/components/schemas/Word" }
        length: { type: integer }
        data: { type: string, contentEncoding: base64 }
        hex: { type: string, description: "The same bytes in address order, two digits each." }
    Diagnostic:
      type: object
      required: [code, message, fix, timeNs, pc, symbol, count]
      properties:
        code: { type: string, description: The stable name of the kind of mistake. }
        message: { type: string }
        fix: { type: string }
        timeNs: { $ref: "#/components/schemas/TimeNs" }
        pc: { $ref: "#/components/schemas/Word" }
        symbol: { $ref: "#/components/schemas/Symbol" }
        count: { $ref: "#/components/schemas/Count", description: Occurrences so far. The rest is of the first. }
    Peripheral:
      type: object
      required: [name, address, modelled]
      properties:
        name: { type: string }
        address: { $ref: "#/components/schemas/Word" }
        modelled: { type: boolean, description: False if the registers only store what is written. }
    PeripheralSnapshot:
      type: object
      required: [name, address, modelled, registers, meaning]
      properties:
        name: { type: string }
        address: { $ref: "#/components/schemas/Word" }
        modelled: { type: boolean }
        registers:
          description: By name, in address order.
          type: object
          additionalProperties:
            type: object
            required: [address, value, fields]
            properties:
              address: { $ref: "#/components/schemas/Word" }
              value: { $ref: "#/components/schemas/Word" }
              fields: { type: object, additionalProperties: { $ref: "#/components/schemas/Word" } }
        meaning:
          description: What the registers amount to, such as `baudRate`.
          type: object
          additionalProperties: { type: [number, boolean, string] }

    Problem:
      type: object
      required: [type, title, status, detail, code]
      properties:
        type: { type: string, const: "about:blank" }
        title: { type: string }
        status: { type: integer }
        detail: { type: string, minLength: 1 }
        code:
          description: |
            | Code | Status | Cause |
            |---|---|---|
            | `bad-request` | 400 | Malformed JSON, an unknown key or a bad value |
            | `bad-firmware` | 400 | The file is not an image for this chip |
            | `foreign-host`, `foreign-origin` | 403 | The request was not made on this machine, or by its own pages |
            | `not-found` | 404 | No such route, firmware, instance, peripheral or device |
            | `method-not-allowed` | 405 | The route does not take this method |
            | `conflict` | 409 | A run is in progress, the instance has failed, or an example was to be deleted |
            | `too-large` | 413 | The body is over its limit |
            | `instance-limit`, `stream-limit`, `storage-limit` | 429 | A limit is reached; delete or close something |
            | `uart-full` | 429 | The UART's queue has no room for the bytes |
            | `internal-error` | 500 | The service or the engine failed |
          type: string
          enum:
            - bad-request
            - bad-firmware
            - foreign-host
            - foreign-origin
            - not-found
            - method-not-allowed
            - conflict
            - too-large
            - instance-limit
            - stream-limit
            - storage-limit
            - uart-full
            - internal-error
