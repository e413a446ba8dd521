import { type ComponentProps, type MouseEvent, memo, type ReactNode } from "react";
import Markdown, { type Components } from "react-markdown";
import rehypeSlug from "rehype-slug";
import remarkGfm from "remark-gfm";
import styles from "./help.module.css";
import { imageUrl, languageOf, linkTarget, type ManualLink, markdownOf } from "./manual";

/** The start of each heading's id, which keeps it apart from the app's own ids. */
export const HEADING_PREFIX = "manual-";

interface PageLinkProps extends Pick<ComponentProps<"a">, "children" | "className" | "lang" | "aria-current"> {
  to: ManualLink;
  onFollow: (link: ManualLink) => void;
}

/** A link inside the manual. It never changes the address, which holds the app's own page. */
export function PageLink({ to, onFollow, ...props }: PageLinkProps): ReactNode {
  const follow = (event: MouseEvent): void => {
    event.preventDefault();
    onFollow(to);
  };
  return <a {...props} href={`#${to.path}`} onClick={follow} onAuxClick={(event) => event.preventDefault()} />;
}

/** One page of the manual. It is memoized, since parsing the longest page takes a noticeable time. */
export const ManualPage = memo(({ path, onFollow }: { path: string; onFollow: PageLinkProps["onFollow"] }) => {
  const components: Components = {
    a({ href = "", children }) {
      if (/^https?:/.test(href)) {
        return (
          <a href={href} target="_blank" rel="noreferrer">
            {children}
          </a>
        );
      }
      const target = linkTarget(path, href);
      return target ? (
        <PageLink to={target} onFollow={onFollow}>
          {children}
        </PageLink>
      ) : (
        children
      );
    },
    img: ({ src, alt }) => <img src={imageUrl(path, String(src))} alt={alt} />,
  };
  return (
    <article className={styles.page} lang={languageOf(path)}>
      <Markdown
        skipHtml
        remarkPlugins={[remarkGfm]}
        rehypePlugins={[[rehypeSlug, { prefix: HEADING_PREFIX }]]}
        components={components}
      >
        {markdownOf(path)}
      </Markdown>
    </article>
  );
});
