# yaml-language-server: $schema=../schemas/lab.schema.json
#
# A router, a server and a client for each student, joined by that student's personal network.
# The names are those of `isard demo`. Find your school's with `isard template list`, `isard network list` and
# `isard people --groups`. Then: isard deployment apply networks-lab.yaml --wait
format: 1
name: Networks 2B
description: DHCP and routing
students:
  groups: [SMX 1A]
studentsMayReset: true

# Each student's first machine starts before the others. Cards are attached in the order listed.
# Keep wireguard on every machine: `isard exec`, `hand-out`, `collect` and `check` reach the guest through it.
machines:
  router:
    template: Debian Minimal
    vcpus: 1
    memory: 1
    networks: [default, personal, wireguard]
  server:
    template: Fedora Server
    networks: [personal, wireguard]
  client:
    template: Ubuntu Desktop
    networks: [personal, wireguard]
