export async function download(name, stream) {
  const href = URL.createObjectURL(new Blob([await stream.arrayBuffer()]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  URL.revokeObjectURL(href);
}
