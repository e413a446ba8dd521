# Installs Fedora Server from its network-install image, with nobody present. It erases the desktop's disk.
# Build it with: isard seed oemdrv --kickstart fedora-server.ks -o seed.iso
text
url --metalink="https://mirrors.fedoraproject.org/metalink?repo=fedora-$releasever&arch=$basearch"
lang ca_ES.UTF-8
keyboard --vckeymap=es
timezone Europe/Madrid --utc
network --bootproto=dhcp --device=link --activate --hostname=aula

# Replace REPLACE_ME with what `openssl passwd -6` prints. Until then no password opens this account.
rootpw --lock
user --name=alumne --groups=wheel --iscrypted --password=REPLACE_ME
firewall --enabled --service=ssh
services --enabled=sshd

zerombr
clearpart --all --initlabel
autopart --type=plain --nohome

# The desktop boots from the ISO first, so a reboot would install it again.
poweroff

%packages
@^server-product-environment
qemu-guest-agent
git
vim-enhanced
# That package turns automatic DHCP off, which the guest needs once the profiles are deleted below.
-NetworkManager-config-server
%end

%post
# IsardVDI's bastion enters the guest by password.
echo "PasswordAuthentication yes" > /etc/ssh/sshd_config.d/10-isard.conf
# With no saved profile every card asks for an address. The bastion comes by the second card.
rm -f /etc/NetworkManager/system-connections/*.nmconnection
%end
