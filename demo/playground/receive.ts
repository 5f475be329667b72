// Data that is dropped or pasted anywhere on the page.
import { pastedSource, type Source } from './source.ts';

const holdsFiles = ({ dataTransfer }: DragEvent): boolean => Boolean(dataTransfer?.types.includes('Files'));

export function receiveData(open: (source: Source) => void): void {
  const showDropZone = (isShown: boolean): boolean => document.body.classList.toggle('dropping', isShown);
  document.addEventListener('dragover', (event) => showDropZone(holdsFiles(event)) && event.preventDefault());
  document.addEventListener('dragleave', (event) => event.relatedTarget ?? showDropZone(false));
  document.addEventListener('drop', (event) => {
    showDropZone(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    open({ file });
  });
  document.addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const file = event.clipboardData?.files[0];
    // A spreadsheet copies a picture of the cells beside their text, and a file manager a name beside the file.
    if (file && (text === '' || !file.type.startsWith('image/'))) {
      event.preventDefault();
      open({ file });
    } else if (text.trim() !== '' && !(event.target as Element).matches('input[type=text], textarea')) {
      open(pastedSource(text));
    }
  });
}
