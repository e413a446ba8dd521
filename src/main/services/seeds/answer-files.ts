// The kickstart and autoinstall files of a published seed. Both allow SSH password logins, which the bastion uses,
// run DHCP on every network interface, since the bastion connects to the second one, and power off when done.
import type { SeedSettings } from "./fields";
import { cidataImage, oemdrvImage } from "./images";

export function seedImage(settings: SeedSettings, passwordHash: string): Buffer {
  return settings.kind === "oemdrv"
    ? oemdrvImage(kickstart(settings, passwordHash))
    : cidataImage(autoinstall(settings, passwordHash), `instance-id: ${quoted(settings.hostname)}\n`);
}

export function kickstart(settings: SeedSettings, passwordHash: string): string {
  const { hostname, username, sshKeys, locale, keyboard, timezone } = settings;
  return `text
url --metalink="https://mirrors.fedoraproject.org/metalink?repo=fedora-$releasever&arch=$basearch"
lang ${locale}
keyboard --vckeymap=${keyboard}
timezone ${timezone} --utc
network --bootproto=dhcp --device=link --activate --hostname=${hostname}

rootpw --lock
user --name=${username} --groups=wheel --iscrypted --password=${passwordHash}
${sshKeys.map((key) => `sshkey --username=${username} "${key}"\n`).join("")}firewall --enabled --service=ssh
services --enabled=sshd

zerombr
clearpart --all --initlabel
autopart --type=plain --nohome
poweroff

%packages
@^server-product-environment
qemu-guest-agent
# That package turns automatic DHCP off, which the guest needs once the profiles are deleted below.
-NetworkManager-config-server
%end

%post
echo "PasswordAuthentication yes" > /etc/ssh/sshd_config.d/10-isard.conf
rm -f /etc/NetworkManager/system-connections/*.nmconnection
%end
`;
}

export function autoinstall(settings: SeedSettings, passwordHash: string): string {
  const { hostname, username, sshKeys, locale, keyboard, timezone } = settings;
  // A console keymap such as es-cat is the layout es with the variant cat.
  const [layout = "", ...variant] = keyboard.split("-");
  return `#cloud-config
autoinstall:
  version: 1
  locale: ${quoted(locale)}
  keyboard:
    layout: ${quoted(layout)}
    variant: ${quoted(variant.join("-"))}
  timezone: ${quoted(timezone)}
  identity:
    hostname: ${quoted(hostname)}
    username: ${quoted(username)}
    password: ${quoted(passwordHash)}
  ssh:
    install-server: true
    allow-pw: true
    authorized-keys: [${sshKeys.map(quoted).join(", ")}]
  network:
    version: 2
    ethernets:
      every-card:
        match:
          name: "e*"
        dhcp4: true
        dhcp-identifier: mac
  storage:
    layout:
      name: direct
  packages: [qemu-guest-agent]
  shutdown: poweroff
`;
}

/** Quotes a YAML string. Without quotes, a host named `no` or `007` would be read as a boolean or a number. */
function quoted(text: string): string {
  return JSON.stringify(text);
}
