export function pickFiles({ folder = false, accept = "" } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement("input"), {
    type: "file",
    multiple: true,
    webkitdirectory: folder,
    accept,
    hidden: true,
  });
  // On iOS, an input that is not in the document may never report its files.
  document.body.append(input);
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => {
      resolve([...(input.files ?? [])]);
      input.remove();
    };
    input.click();
  });
}
