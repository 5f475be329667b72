/** The data of a figure. Pasted text is a file too, so that it is read as it will be once it is saved. */
export interface Source {
  file: File;
  pasted?: string;
  /** Who made the data, if it is not the user's own. */
  credit?: string;
}

export function pastedSource(text: string): Source {
  const ending = /^\s*[[{]/.test(text) ? 'json' : /\t/.test(text) ? 'tsv' : 'csv';
  return { file: new File([text], `pasted.${ending}`), pasted: text };
}

export async function sampleSource(): Promise<Source> {
  const response = await fetch(new URL('../../node_modules/vega-datasets/data/volcano.json', import.meta.url));
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return {
    file: new File([await response.blob()], 'volcano.json'),
    credit: "Maunga Whau, digitised by Ross Ihaka for R's datasets, from vega-datasets",
  };
}

/** The file's name without its endings, for the names of downloads. */
export const stemOf = ({ file }: Source): string => file.name.replace(/(\.\w+)?(\.gz)?$/i, '') || 'heat-map';
