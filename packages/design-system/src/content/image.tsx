import { useState, type ComponentProps, type ReactNode } from 'react';
import { classNames } from '../class-names.ts';
import { PictureIcon } from '../icons/icons.tsx';
import styles from './image.module.css';

export interface ImageProps extends Omit<ComponentProps<'img'>, 'style'> {
  /** Empty for a picture that adds nothing to the text beside it. */
  readonly alt: string;
  /** Width over height; 1 by default. The space is held before the picture arrives. */
  readonly ratio?: number;
}

/** A lazy picture in a fixed frame. If it fails, a placeholder keeps its place and its `alt`. */
export function Image({
  src,
  alt,
  ratio = 1,
  className,
  onError,
  ...props
}: ImageProps): ReactNode {
  const [failedSrc, setFailedSrc] = useState<typeof src>();
  return (
    <span className={classNames(styles.frame, className)} style={{ aspectRatio: ratio }}>
      {src && src !== failedSrc ? (
        <img
          loading="lazy"
          decoding="async"
          {...props}
          src={src}
          alt={alt}
          className={styles.picture}
          onError={(event) => {
            setFailedSrc(src);
            onError?.(event);
          }}
        />
      ) : (
        <PictureIcon label={alt} className={styles.placeholder} />
      )}
    </span>
  );
}
