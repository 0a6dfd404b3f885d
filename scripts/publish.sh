#!/usr/bin/env bash
# Builds Shaftline for machines without .NET, into artifacts/dist. Name runtimes, such as win-x64, to build only those.
set -euo pipefail
cd "$(dirname "$0")/.."
[ $# -gt 0 ] || set -- win-x64 linux-x64 osx-arm64

for runtime in "$@"; do
  name="shaftline-$runtime"
  folder="artifacts/dist/$name"
  rm -rf "$folder" "$folder.zip" "$folder.tar.gz"
  dotnet publish src/Shaftline.Cli --runtime "$runtime" --self-contained --output "$folder" \
    -p:PublishReadyToRun=true -p:PublishReadyToRunComposite=true \
    -p:DebugType=none -p:PublishDocumentationFile=false -p:PublishReferencesDocumentationFiles=false
  cp LICENSE "$folder"

  # The launcher finds Shaftline.Cli.dll whatever its own name.
  if [[ $runtime == win-* ]]; then
    mv "$folder/Shaftline.Cli.exe" "$folder/shaftline.exe"
  else
    mv "$folder/Shaftline.Cli" "$folder/shaftline"
    tar -czf "$folder.tar.gz" -C artifacts/dist "$name"
  fi
done
