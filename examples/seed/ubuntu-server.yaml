#cloud-config
# Installs Ubuntu Server once somebody types "yes" on its screen. It erases the desktop's disk.
# Build it with: isard seed cidata --user-data ubuntu-server.yaml -o seed.iso
autoinstall:
  version: 1
  locale: ca_ES.UTF-8
  keyboard:
    layout: es
  timezone: Europe/Madrid
  identity:
    hostname: aula
    username: alumne
    # Replace REPLACE_ME with what `openssl passwd -6` prints. Until then no password opens this account.
    password: "REPLACE_ME"
  ssh:
    install-server: true
    # IsardVDI's bastion enters the guest by password.
    allow-pw: true
  # The bastion comes by the second card. Copies of a template share a machine id, so leases go by MAC address.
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
  packages: [qemu-guest-agent, git, vim]
  # The desktop boots from the ISO first, so a reboot would start the installer again.
  shutdown: poweroff
