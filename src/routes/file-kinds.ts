// What a path's extension says of its file.

const EXTENSIONS = {
  image: 'png jpg jpeg gif webp avif svg ico bmp apng jfif',
  recording: 'mp4 webm mov m4v ogv ogg mp3 wav m4a',
  document: 'pdf',
  font: 'woff woff2 ttf otf eot',
  code: 'js mjs css wasm',
  data: 'json webmanifest xml txt csv vtt zip html md',
};

export type FileKind = keyof typeof EXTENSIONS;

const KINDS = new Map(
  Object.entries(EXTENSIONS).flatMap(([kind, all]) =>
    all.split(' ').map((extension): [string, FileKind] => [`.${extension}`, kind as FileKind]),
  ),
);

/** With its dot, or empty. */
export const extensionOf = (path: string): string => /\.\w+$/.exec(path)?.[0] ?? '';

export const fileKindOf = (path: string): FileKind | undefined =>
  KINDS.get(extensionOf(path).toLowerCase());

/** People make these and check them in. Code and data are as often written by a build or a deployment. */
export function isMedia(path: string): boolean {
  const kind = fileKindOf(path);
  return kind !== undefined && kind !== 'code' && kind !== 'data';
}
