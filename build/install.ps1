# Installs the `isard` command on Windows:  irm https://SERVER/install.ps1 | iex
#
#   ISARD_INSTALL         the folder to put it in, instead of ~\.local\bin
#   ISARD_VERSION         a release other than the latest
#   ISARD_NO_MODIFY_PATH  set it to leave your PATH alone
#   ISARD_BASE_URL        another server than the one that this script came from
#
# Written for Windows PowerShell 5.1. It runs in a scope of its own and never calls `exit`, since `iex` would
# otherwise change or close the user's session.
& {
$default_base_url = ''
$product = 'isard-desktop'
$ErrorActionPreference = 'Stop'
# Drawing the progress bar makes a download in 5.1 many times slower.
$ProgressPreference = 'SilentlyContinue'

function Test-Ours($Program) {
  $ErrorActionPreference = 'Continue'
  try { (& $Program version --json 2>$null | Out-String | ConvertFrom-Json).product -eq $product } catch { $false }
}

function Confirm-Replacing($Program) {
  if (-not (Test-Path -LiteralPath $Program) -or (Test-Ours $Program)) { return }
  $canAsk = [Environment]::UserInteractive -and -not [Console]::IsInputRedirected
  if ($canAsk -and (Read-Host "$Program is another program. Replace it? [y/N]") -match '^y(es)?$') { return }
  throw "$Program is another program, so it was left alone. Move it away, or set ISARD_INSTALL to another folder."
}

function Get-Manifest($BaseUrl) {
  $wanted = "$env:ISARD_VERSION" -replace '^(v|latest$)'
  $url = if ($wanted) { "$BaseUrl/releases/$wanted/manifest.json" } else { "$BaseUrl/api/version" }
  try { $manifest = Invoke-RestMethod -UseBasicParsing -TimeoutSec 60 -Uri $url }
  catch { throw "Cannot fetch $url ($($_.Exception.Message)). Check the address, the version and your connection." }
  if ($manifest.product -ne $product) { throw "What $BaseUrl offers is not a release of Isard Desktop. Check the address." }
  $manifest
}

function Save-Program($BaseUrl, $Manifest, $Draft) {
  # Windows on Arm runs the Intel build too.
  $names = @('isard-windows-x86_64.gz')
  if ($env:PROCESSOR_ARCHITECTURE -eq 'ARM64') { $names = @('isard-windows-aarch64.gz') + $names }
  $file = $names | Where-Object { $Manifest.files.$_ } | Select-Object -First 1
  if (-not $file) { throw "Version $($Manifest.version) has no build for Windows. Tell whoever runs $BaseUrl." }

  Write-Host "Downloading isard $($Manifest.version)..."
  $packed = (Invoke-WebRequest -UseBasicParsing -Uri "$BaseUrl/releases/$($Manifest.version)/$file").RawContentStream
  $packed.Position = 0
  $checksum = [BitConverter]::ToString([Security.Cryptography.SHA256]::Create().ComputeHash($packed)) -replace '-'
  if ($checksum -ne $Manifest.files.$file.sha256) {
    throw "The download does not match its checksum, so nothing was changed. Try again, or tell whoever runs $BaseUrl."
  }
  $packed.Position = 0
  $unpacked = [IO.Compression.GZipStream]::new($packed, [IO.Compression.CompressionMode]::Decompress)
  $output = [IO.File]::Create($Draft)
  try { $unpacked.CopyTo($output) } finally { $output.Dispose() }
}

# Windows lets a running program be renamed, but not replaced. `isard` deletes the old one later.
function Move-IntoPlace($Draft, $Program) {
  $old = "$Program.old-$([DateTime]::UtcNow.Ticks)"
  if (-not (Test-Path -LiteralPath $Program)) { return [IO.File]::Move($Draft, $Program) }
  [IO.File]::Move($Program, $old)
  try { [IO.File]::Move($Draft, $Program) } catch { [IO.File]::Move($old, $Program); throw }
  Remove-Item -LiteralPath $old -Force -ErrorAction SilentlyContinue
}

function Add-ToPath($Folder) {
  if ("$env:Path" -split ';' -contains $Folder) { return }
  if ($env:ISARD_NO_MODIFY_PATH) { return Write-Host "$Folder is not on your PATH. Add it, or run the command by its full path." }
  # Through the registry, so that entries such as %USERPROFILE%\bin stay as they were written.
  $key = [Microsoft.Win32.Registry]::CurrentUser.CreateSubKey('Environment')
  $entries = @($key.GetValue('Path', '', 'DoNotExpandEnvironmentNames') -split ';' | Where-Object { $_ })
  if ($entries -notcontains $Folder) { $key.SetValue('Path', (($entries + $Folder) -join ';'), 'ExpandString') }
  $key.Close()
  # Changing any variable this way tells Explorer to read them all again.
  [Environment]::SetEnvironmentVariable('ISARD_INSTALLING', '1', 'User')
  [Environment]::SetEnvironmentVariable('ISARD_INSTALLING', [NullString]::Value, 'User')
  $env:Path = "$env:Path;$Folder"
  Write-Host 'It is on your PATH. Now run: isard login'
}

$baseUrl = $(if ($env:ISARD_BASE_URL) { $env:ISARD_BASE_URL } else { $default_base_url }).TrimEnd('/')
if (-not $baseUrl) { throw 'This script names no server. Set ISARD_BASE_URL to the one that has the releases.' }
$folder = if ($env:ISARD_INSTALL) { $env:ISARD_INSTALL } else { [IO.Path]::Combine($HOME, '.local', 'bin') }
$folder = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($folder)
$program = [IO.Path]::Combine($folder, 'isard.exe')
$draft = [IO.Path]::Combine($folder, "isard-install-$PID.tmp")

$manifest = Get-Manifest $baseUrl
Confirm-Replacing $program
[void][IO.Directory]::CreateDirectory($folder)
try {
  Save-Program $baseUrl $manifest $draft
  Move-IntoPlace $draft $program
} finally {
  [IO.File]::Delete($draft)
}
Write-Host "Installed isard $($manifest.version) in $folder."
Add-ToPath $folder
$first = Get-Command isard -CommandType Application -ErrorAction SilentlyContinue | Select-Object -First 1
if ($first -and $first.Source -ne $program) { Write-Warning "$($first.Source) comes first on your PATH, and runs instead." }
}
