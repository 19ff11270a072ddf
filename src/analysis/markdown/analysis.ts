// A Markdown page in; its references and findings out.
import path from 'node:path';
import { isUnserved } from '../../checks/fault';
import {
  checkMarkdownFile,
  checkMarkdownLink,
  isLocal,
  pathsOf,
  type Follower,
  type MarkdownFault,
  type MarkdownPage,
} from '../../checks/markdown';
import { routesAt, splitBasePath } from '../../checks/served';
import { isLeftToHost } from '../../checks/zones';
import { libraryOf } from '../../libraries';
import { manifestAt } from '../../manifest/load';
import { appsBeside } from '../../manifest/neighbours';
import { readMarkdown, type MarkdownDocument, type MarkdownLink } from '../../markdown';
import { Disk } from '../../modules/disk';
import type { Options } from '../../options/options';
import { decode, splitUrl } from '../../routes/url';
import type { Comment } from '../../syntax/parse';
import type { FileAnalysis, Topic } from '../analysis';
import { adviceOn, suggest, type Finding } from '../finding';
import type { Coverage, Reference } from '../reference';
import { linksByRouter } from './components';
import { editOf } from './edits';

export class MarkdownAnalysis implements FileAnalysis {
  private readonly document: MarkdownDocument;
  private readonly links: readonly MarkdownLink[];
  private found?: Finding[];

  constructor(
    private readonly file: string,
    private readonly text: string,
    private readonly page: MarkdownPage,
    private readonly options: Options,
  ) {
    this.document = readMarkdown(file, text);
    this.links = this.document.links.filter(({ url }) => isLocal(url));
  }

  private followerOf({ element, from = '' }: MarkdownLink): Follower {
    const { app, isContent } = this.page;
    if (libraryOf(from)?.links?.includes('default')) return 'router';
    if (isContent) return 'either';
    if (element !== undefined) return element === 'a' ? 'anchor' : 'either';
    return app.config.markdown?.linksByRouter ? 'router' : 'either';
  }

  /** A plugin, or the app's own code, may make a link or an import of a file that lies beside the page. */
  private namesNeighbour({ url, role, element }: MarkdownLink): boolean {
    const { app, isContent } = this.page;
    const mayBeTaken =
      role === 'src' || isContent || (app.config.hasMarkdownPlugins && !app.config.markdown);
    // Nextra imports an image, which a `baseUrl` then finds from the app's root.
    const isImported = role === 'src' && element === undefined && app.config.markdown !== undefined;
    const folders = [path.dirname(this.file), ...(isImported ? [app.folders.root] : [])];
    const isIn = (folder: string): boolean =>
      new Disk().kind(path.resolve(folder, decode(splitUrl(url).path))) === 'file';
    return Boolean(mayBeTaken) && !url.startsWith('/') && folders.some(isIn);
  }

  private faultOfLink(link: MarkdownLink): MarkdownFault {
    const { page, options } = this;
    const { url, element } = link;
    const follower = this.followerOf(link);
    const fault = checkMarkdownLink(url, follower, page, options);
    const mayBeRouted = !fault && follower === 'either' && element === undefined && !page.isContent;
    const routed = mayBeRouted ? checkMarkdownLink(url, 'router', page, options) : undefined;
    return (
      fault ??
      (routed && linksByRouter(page.app)
        ? routed
        : checkMarkdownFile(url, 'followed', true, page, options))
    );
  }

  private faultOf(link: MarkdownLink): MarkdownFault {
    const { page, options } = this;
    const { url, role, element, from = '' } = link;
    const isMapped =
      page.isContent ||
      element === undefined ||
      (/^[A-Z]/.test(element) && !libraryOf(from)?.sources);
    const use =
      libraryOf(from)?.sources?.default ?? (/^[A-Z]/.test(element ?? '') ? 'unseen' : 'loaded');
    const fault =
      role === 'src' && element !== 'iframe'
        ? checkMarkdownFile(url, use, isMapped, page, options)
        : this.faultOfLink(link);
    if (!fault || this.namesNeighbour(link)) return undefined;
    const { root } = page.app.folders;
    const travel = {
      kind: this.followerOf(link) === 'router' ? 'navigate' : 'address',
      href: { url },
    } as const;
    const others = (): MarkdownPage['app'][] =>
      appsBeside(root).map((each) => manifestAt(each, root, {}));
    return isUnserved(fault) && isLeftToHost(fault, travel, page.app, others) ? undefined : fault;
  }

  private findingOn(link: MarkdownLink): Finding[] {
    const fault = this.faultOf(link);
    if (!fault) return [];
    const closest = this.options.suggestClosestRoute ? fault.closest : undefined;
    return [
      {
        messageId: fault.problem,
        at: { file: this.file, range: link.range },
        data: { value: `'${link.url}'`, hint: adviceOn(fault, closest), ...fault.data },
        suggestions:
          closest === undefined
            ? []
            : suggest('replace', [editOf(link, closest, this.text)], { closest }),
      },
    ];
  }

  findings(topic: Topic): readonly Finding[] {
    return topic === 'markdown'
      ? (this.found ??= this.links.flatMap((link) => this.findingOn(link)))
      : [];
  }

  private referenceTo(link: MarkdownLink): Reference {
    const { file, text, page } = this;
    const { app, address } = page;
    const [extension = ''] = app.config.markdown?.dropsExtension
      ? (/\.mdx?$/.exec(splitUrl(link.url).path) ?? [])
      : [];
    const url = link.url.replace(extension, '');
    const paths = pathsOf(link.url, this.followerOf(link), page);
    const routesOf = (each: string): Reference['routes'] =>
      routesAt(splitBasePath(each, app)?.rest ?? each, app);
    const target = paths.find((each) => routesOf(each).length > 0) ?? paths[0];
    const at = { file, range: link.range };
    return {
      kind: 'link',
      url,
      page: url.startsWith('/') ? undefined : address,
      path: target,
      routes: target === undefined ? [] : routesOf(target),
      at,
      isUse: true,
      literals: [{ ...at, text: url }],
      rewrite: (next) => {
        const { path: moved, suffix } = splitUrl(next);
        const edit = editOf(link, moved + (moved === '/' ? '' : extension) + suffix, text);
        return {
          literals: [{ ...at, text: next, isChanged: true }],
          edits: [{ ...edit, file, source: text }],
        };
      },
    };
  }

  references(): readonly Reference[] {
    return this.links.map((link) => this.referenceTo(link));
  }

  coverage(): Coverage {
    return { checked: this.links.length, unread: [] };
  }

  comments(): readonly Comment[] {
    return this.document.comments;
  }
}
