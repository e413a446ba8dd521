import { type SshMessageStream, SshMessageType, stringAt } from "../ssh-message-stream";
import type { Generation } from "../state/types";
import { ChannelEnd, PACKET, WINDOW } from "./channel-end";

export interface RelayRules {
  api: Generation;
  losesExitStatus: boolean;
}

const unknownChannelType = 3;
/**
 * The bytes that 16 copies in one turn. It also listens for the guest's close, so the end of a long output can be lost.
 */
const oldBytesPerTurn = 2 * PACKET;
/** The delay before 16 acts on the guest's EOF. An exit status that follows closely usually gets through. */
const oldEofDelayMs = 2;

/** One channel of the client, joined to one at the guest. The generations differ only here. */
class RelayedChannel {
  readonly client: ChannelEnd;
  readonly guest: ChannelEnd;
  private clientHasClosed = false;
  private guestHasClosed = false;

  constructor(
    clientWire: SshMessageStream,
    guestWire: SshMessageStream,
    private readonly rules: RelayRules,
  ) {
    const pace = rules.api === "v3" ? oldBytesPerTurn : undefined;
    this.client = new ChannelEnd(clientWire, (length) => this.guest.grant(length), pace);
    this.guest = new ChannelEnd(guestWire, (length) => this.client.grant(length));
  }

  get isOver(): boolean {
    return this.clientHasClosed && this.guestHasClosed;
  }

  fromClient(type: number, body: Buffer): void {
    if (type !== SshMessageType.close) {
      this.pass(type, body, this.client, this.guest);
      return;
    }
    this.clientHasClosed = true;
    this.client.close();
    if (this.rules.api === "v3") this.guest.close();
    else this.guest.finish(() => {});
  }

  fromGuest(type: number, body: Buffer): void {
    const { api, losesExitStatus } = this.rules;
    if (type === SshMessageType.openConfirmation) this.guest.opened(body);
    else if (type === SshMessageType.close || type === SshMessageType.openFailure)
      this.guestClosed(type === SshMessageType.close);
    else if (type === SshMessageType.request && this.clientHasClosed) this.guest.close();
    else if (type === SshMessageType.request && api === "v3" && losesExitStatus && isExit(body)) return;
    else this.pass(type, body, this.guest, this.client);
  }

  guestClosed(wasOpen: boolean): void {
    this.guestHasClosed = true;
    this.guest.close();
    if (this.rules.api === "v4" && wasOpen) this.client.finish(() => this.client.close());
    else this.client.close();
  }

  private closeBoth(): void {
    this.guest.close();
    this.client.close();
  }

  private pass(type: number, body: Buffer, from: ChannelEnd, to: ChannelEnd): void {
    const isOld = this.rules.api === "v3";
    switch (type) {
      case SshMessageType.windowAdjust:
        from.widen(body.readUInt32BE(0));
        break;
      case SshMessageType.data:
        to.write(stringAt(body, 0), false);
        break;
      case SshMessageType.extendedData:
        // 16 never reads stderr, so it is not only lost: it also uses up the guest's window.
        if (!isOld && to === this.client) to.write(stringAt(body, 4), true);
        break;
      case SshMessageType.eof:
        to.finish(() => {
          if (isOld && to === this.client) setTimeout(() => this.closeBoth(), oldEofDelayMs);
          else if (isOld) this.closeBoth();
        });
        break;
      default:
        to.send(type, body);
    }
  }
}

const isExit = (request: Buffer): boolean => stringAt(request, 0).toString().startsWith("exit-");

/** Relays a client's channels and global requests to its guest. Channels that the guest opens are refused. */
export class Relay {
  private readonly channels = new Map<number, RelayedChannel>();
  private nextId = 0;
  private guestIsGone = false;

  constructor(
    private readonly client: SshMessageStream,
    private readonly guest: SshMessageStream,
    private readonly rules: RelayRules,
  ) {}

  fromClient(message: Buffer): void {
    const type = message.readUInt8(0);
    if (type === SshMessageType.globalRequest) this.guest.send(type, message.subarray(1));
    else if (type === SshMessageType.open) this.open(message);
    else if (type > SshMessageType.open) this.toChannel(message, (channel, body) => channel.fromClient(type, body));
  }

  fromGuest(message: Buffer): void {
    const type = message.readUInt8(0);
    if (type === SshMessageType.globalRequest) refuseGlobalRequest(this.guest, message);
    else if (type === SshMessageType.open) refuseChannel(this.guest, message, "unknown channel type");
    else if (type > SshMessageType.open) this.toChannel(message, (channel, body) => channel.fromGuest(type, body));
    else this.client.send(type, message.subarray(1));
  }

  /** Handles the loss of the guest. The client stays connected, but its channels close and keepalives get no reply. */
  guestEnded(): void {
    this.guestIsGone = true;
    for (const channel of this.channels.values()) channel.guestClosed(true);
  }

  /** Opens a channel. The client is told that it is open before the guest is asked. */
  private open(message: Buffer): void {
    const { kind, fields } = readOpen(message);
    const id = this.nextId++;
    const channel = new RelayedChannel(this.client, this.guest, this.rules);
    this.channels.set(id, channel);
    channel.client.opened(fields);
    channel.client.send(SshMessageType.openConfirmation, id, WINDOW, PACKET);
    if (this.guestIsGone) channel.guestClosed(false);
    else this.guest.send(SshMessageType.open, kind, id, WINDOW, PACKET, fields.subarray(12));
  }

  private toChannel(message: Buffer, deliver: (channel: RelayedChannel, body: Buffer) => void): void {
    const id = message.readUInt32BE(1);
    const channel = this.channels.get(id);
    if (channel) deliver(channel, message.subarray(5));
    if (channel?.isOver) this.channels.delete(id);
  }
}

function readOpen(message: Buffer): { kind: string; fields: Buffer } {
  const kind = stringAt(message, 1);
  return { kind: kind.toString(), fields: message.subarray(5 + kind.length) };
}

function refuseChannel(wire: SshMessageStream, open: Buffer, reason: string): void {
  wire.send(SshMessageType.openFailure, readOpen(open).fields.readUInt32BE(0), unknownChannelType, reason, "en");
}

function refuseGlobalRequest(wire: SshMessageStream, request: Buffer): void {
  const wantsReply = request[5 + stringAt(request, 1).length];
  if (wantsReply) wire.send(SshMessageType.globalFailure);
}

/** Replaces the relay when the guest cannot be reached. The first session gets the reason, on stdout. */
export function reportGuestFailure(client: SshMessageStream, reason: string): (message: Buffer) => void {
  const text = `Error connecting to target host: ${reason}\r\n\r\nPlease check if the target VM is running and has SSH enabled.\r\n`;
  let hasReported = false;
  return (message) => {
    if (message[0] === SshMessageType.globalRequest) refuseGlobalRequest(client, message);
    if (message[0] !== SshMessageType.open || hasReported) return;
    const { kind, fields } = readOpen(message);
    if (kind !== "session") return refuseChannel(client, message, "only session channels are supported");
    hasReported = true;
    const channel = fields.readUInt32BE(0);
    client.send(SshMessageType.openConfirmation, channel, 0, WINDOW, PACKET);
    client.send(SshMessageType.data, channel, text);
    client.sendExitStatus(channel, 1);
    client.send(SshMessageType.close, channel);
  };
}
