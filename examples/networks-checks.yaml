# yaml-language-server: $schema=../schemas/checks.schema.json
# Checks for the router, server and client of the example lab. The task: the router is 192.168.50.1 and forwards
# packets, the server is 192.168.50.2 and serves DHCP, and the client gets its address from it.
format: 1
title: DHCP and routing
outOf: 10
checks:
  - name: The router has its address
    machine: router
    run: ip -4 -brief address
    expect: { contains: 192.168.50.1/24 }
    hint: Give 192.168.50.1/24 to the card on the personal network

  - name: The router forwards packets
    machine: router
    run: cat /proc/sys/net/ipv4/ip_forward
    expect: { output: "1" }
    hint: Set net.ipv4.ip_forward in /etc/sysctl.d

  - name: The server is named after you
    machine: server
    run: uname -n
    expect: { contains: "${student}" }
    hint: Use hostnamectl

  - name: The DHCP service is running
    machine: server
    run: systemctl is-active dhcpd isc-dhcp-server
    expect: { matches: ^active$ }
    weight: 2
    hint: Look at journalctl -u dhcpd, or -u isc-dhcp-server on Debian

  - name: You made your own SSH key
    machine: server
    run: cut -d ' ' -f 2 .ssh/id_ed25519.pub
    unique: true
    hint: Run ssh-keygen -t ed25519

  - name: The client has a lease
    machine: client
    run: ip -4 -oneline address
    expect: { matches: 'inet 192\.168\.50\.\d+/24 .*dynamic' }
    weight: 2
    hint: Set the client's card to DHCP

  - name: The client's route goes through the router
    machine: client
    run: ip route show default
    expect: { contains: "via 192.168.50.1 " }
    hint: Add "option routers" to the DHCP subnet

  - name: The client reaches the router
    machine: client
    run: ping -c 1 -W 2 192.168.50.1
    timeout: 5
