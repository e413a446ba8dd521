#!/bin/sh
# Installs the `isard` command on Linux or macOS:  curl -fsSL https://SERVER/install.sh | sh
#
#   ISARD_INSTALL         the folder to put it in, instead of ~/.local/bin
#   ISARD_VERSION         a release other than the latest
#   ISARD_NO_MODIFY_PATH  set it to leave the shell's start-up file alone
#   ISARD_BASE_URL        another server than the one that this script came from
set -eu

default_base_url=''
product=isard-desktop

say() { printf '%s\n' "$*" >&2; }
has() { command -v "$1" >/dev/null 2>&1; }

fail() {
  say "error: $1"
  say "$2"
  exit 1
}

fetch() {
  if has curl; then
    curl --fail --silent --show-error --location --proto-redir =https --connect-timeout 20 \
      --speed-limit 1 --speed-time 60 --output "$2" "$1"
  elif has wget; then
    wget -q -T 60 -O "$2" "$1"
  else
    fail "Neither curl nor wget is installed." "Install one of them, then try again."
  fi
}

sha256_of() {
  if has sha256sum; then sha256sum; else shasum -a 256; fi <"$1" | cut -d ' ' -f 1
}

release_file() {
  system=$(uname -s | tr '[:upper:]' '[:lower:]')
  processor=$(uname -m)
  case $processor in
    arm64) processor=aarch64 ;;
    amd64) processor=x86_64 ;;
  esac
  # A shell under Rosetta reports Intel on an Apple processor.
  if [ "$system" = darwin ] && [ "$(sysctl -n hw.optional.arm64 2>/dev/null)" = 1 ]; then processor=aarch64; fi
  printf 'isard-%s-%s.gz' "$system" "$processor"
}

is_ours() {
  "$1" version --json </dev/null 2>/dev/null | tr -d ' \n' | grep -q "\"product\":\"$product\""
}

confirm_replacing() {
  if [ ! -e "$1" ] || is_ours "$1"; then return; fi
  # Standard input is this script, so the answer comes from the terminal.
  if [ -t 2 ] && (: </dev/tty) 2>/dev/null; then
    printf '%s is another program. Replace it? [y/N] ' "$1" >&2
    read -r answer </dev/tty || answer=
    case $answer in [yY] | [yY][eE][sS]) return ;; esac
  fi
  fail "$1 is another program, so it was left alone." "Move it away, or set ISARD_INSTALL to another folder."
}

# Sets version and checksum.
read_manifest() {
  url=$base_url/api/version
  [ -z "$wanted" ] || url=$base_url/releases/$wanted/manifest.json
  fetch "$url" "$work/manifest" || fail "Cannot fetch $url." "Check the address, the version and your connection."
  manifest=$(tr -d ' \t\r\n' <"$work/manifest")
  case $manifest in
    *"\"product\":\"$product\""*) ;;
    *) fail "What $base_url offers is not a release of Isard Desktop." "Check the address." ;;
  esac
  version=$(printf '%s\n' "$manifest" | sed -n 's/.*"version":"\([0-9][0-9a-z.-]*\)".*/\1/p')
  checksum=$(printf '%s\n' "$manifest" | sed -n "s/.*\"$file\":{[^}]*\"sha256\":\"\([0-9a-f]\{64\}\)\".*/\1/p")
  [ -n "$checksum" ] || fail "Version $version has no build for this computer ($file)." \
    "With Node: npm install --global $base_url/releases/$version/$product.tgz"
}

install_program() {
  say "Downloading isard $version..."
  fetch "$base_url/releases/$version/$file" "$work/isard.gz" ||
    fail "The download failed, so nothing was changed." "Check your connection and free space, then try again."
  [ "$(sha256_of "$work/isard.gz")" = "$checksum" ] ||
    fail "The download does not match its checksum, so nothing was changed." "Try again, or tell whoever runs $base_url."
  gzip -dc "$work/isard.gz" >"$work/isard" || fail "Cannot unpack into $folder." "Free some space and try again."
  chmod 755 "$work/isard"
  is_ours "$work/isard" || fail "Version $version does not run on this computer." "It may need a newer operating system."
  mv -f "$work/isard" "$folder/isard"
  say "Installed isard $version in $folder."
}

add_to_path() {
  case :$PATH: in *:"$folder":*)
    first=$(command -v isard || true)
    [ "$first" = "$folder/isard" ] || say "warning: $first comes first on your PATH, and runs instead."
    return
    ;;
  esac
  if [ -n "${ISARD_NO_MODIFY_PATH:-}" ]; then
    say "$folder is not on your PATH. Add it, or run the command by its full path."
    return
  fi
  line="export PATH='$(printf '%s\n' "$folder" | sed "s/'/'\\\\''/g")':\"\$PATH\""
  case ${SHELL:-} in
    */zsh) startup=${ZDOTDIR:-$HOME}/.zshrc ;;
    */bash) startup=$(bash_startup) ;;
    */fish)
      startup=${XDG_CONFIG_HOME:-$HOME/.config}/fish/conf.d/isard.fish
      line="set --global --export PATH '$(printf '%s\n' "$folder" | sed "s/[\\\\']/\\\\&/g")' \$PATH"
      ;;
    *) startup=$HOME/.profile ;;
  esac
  if grep -qsxF -- "$line" "$startup" ||
    { mkdir -p "${startup%/*}" && printf '\n# Added by the isard installer\n%s\n' "$line" >>"$startup"; }; then
    say "$startup puts it on your PATH. Open a new terminal, then run: isard login"
  else
    say "Cannot change $startup. Add $folder to your PATH yourself."
  fi
}

# Terminals on macOS open login shells, which read only the first of these files that exists.
bash_startup() {
  name=.bashrc
  if [ "$(uname -s)" = Darwin ]; then
    for name in .bash_profile .bash_login .profile; do [ ! -e "$HOME/$name" ] || break; done
  fi
  printf '%s/%s' "$HOME" "$name"
}

# Nothing runs before the last line has arrived, so a cut download of this script does no harm.
main() {
  base_url=${ISARD_BASE_URL:-$default_base_url}
  base_url=${base_url%/}
  [ -n "$base_url" ] || fail "This script names no server." "Set ISARD_BASE_URL to the one that has the releases."
  wanted=${ISARD_VERSION:-}
  wanted=${wanted#v}
  [ "$wanted" != latest ] || wanted=
  folder=${ISARD_INSTALL:-$HOME/.local/bin}
  case $folder in \~/*) folder=$HOME/${folder#??} ;; esac
  file=$(release_file)

  # The draft lies beside the program, so that one rename puts it in place.
  { mkdir -p -- "$folder" && work=$(mktemp -d "$folder/.isard-install.XXXXXX"); } ||
    fail "Cannot write to $folder." "Set ISARD_INSTALL to a folder that you can write to."
  trap 'rm -rf "$work"' EXIT
  trap 'exit 130' HUP INT TERM
  folder=$(CDPATH='' cd -- "$folder" && pwd)
  [ ! -d "$folder/isard" ] || fail "$folder/isard is a folder." "Move it away, or set ISARD_INSTALL to another folder."
  read_manifest
  confirm_replacing "$folder/isard"
  install_program
  add_to_path
}

main
