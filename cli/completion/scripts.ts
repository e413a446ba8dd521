// Each script hands the typed words to `isard __complete` and offers its reply. None evaluates what it reads.

const BASH = `# Completion of isard for bash 3.2 and later.
_isard() {
  local kind candidate
  COMPREPLY=()
  {
    IFS= read -r kind
    while IFS= read -r candidate; do COMPREPLY+=("$candidate"); done
  } < <(command isard __complete bash "\${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null </dev/null)
  [[ $kind == files ]] || compopt +o default 2>/dev/null
  return 0
}
complete -o default -F _isard isard
`;

const ZSH = `#compdef isard
_isard() {
  local -a reply described plain expl
  local line
  reply=("\${(@f)$(command isard __complete zsh "\${(@Q)words[1,CURRENT-1]}" "\${(Q)PREFIX}" 2>/dev/null </dev/null)}")
  if [[ $reply[1] == files ]]; then
    compset -P '--[^=]#='
    _files
    return
  fi
  for line in "\${(@)reply[2,-1]}"; do
    if [[ $line == *$'\\t'* ]]; then described+=("\${line/$'\\t'/:}"); else plain+=("$line"); fi
  done
  _describe isard described || _wanted names expl name compadd -M 'm:{[:lower:]}={[:upper:]}' -a plain
}
if [[ $funcstack[1] == _isard ]]; then
  _isard "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
  compdef _isard isard
fi
`;

const FISH = `# Completion of isard for fish 3.
function __isard_complete
    set -l token (commandline -ct)
    set -l typed (string unescape -- "$token")
    set -l reply (command isard __complete fish (commandline -opc) "$typed" 2>/dev/null </dev/null)
    if test "$reply[1]" = files
        # Fish offers files for a command that it does not know.
        complete -C "__isard_files $token"
    else if set -q reply[2]
        printf '%s\\n' $reply[2..-1]
    end
end
complete -c isard -e
complete -c isard -f -a '(__isard_complete)'
`;

const POWERSHELL = `# Completion of isard for PowerShell 5.1 and later.
Register-ArgumentCompleter -Native -CommandName isard, isard.exe -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)
    $words = @()
    $typed = ''
    foreach ($element in $commandAst.CommandElements) {
        if ($element.Extent.StartOffset -ge $cursorPosition) { break }
        $text = $element.Extent.Text
        if ($element -is [System.Management.Automation.Language.StringConstantExpressionAst]) { $text = $element.Value }
        if ($element.Extent.EndOffset -lt $cursorPosition) { $words += $text } else { $typed = $text }
    }
    $utf8 = [System.Text.Encoding]::UTF8
    $question = [Convert]::ToBase64String($utf8.GetBytes(($words + $typed) -join "\`n"))
    $answer = isard __complete powershell $question 2>$null
    $kind, $lines = $utf8.GetString([Convert]::FromBase64String("$answer")).TrimEnd("\`n").Split("\`n")
    if ($kind -eq 'files') { return }
    # An empty word keeps PowerShell from offering files.
    if (-not $lines) { return '' }
    foreach ($line in $lines) {
        $value, $description = $line.Split("\`t")
        if (-not $description) { $description = $value }
        $text = $value
        if ($value -notmatch '^(--)?\\p{L}[\\w.=-]*$') {
            $text = "'" + [System.Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($value) + "'"
        }
        [System.Management.Automation.CompletionResult]::new($text, $value, 'ParameterValue', $description)
    }
}
`;

export const SCRIPTS = { bash: BASH, zsh: ZSH, fish: FISH, powershell: POWERSHELL } as const;
