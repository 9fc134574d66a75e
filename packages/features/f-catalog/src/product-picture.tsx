import { Image } from '@mortise/design-system';
import { SlotView } from '@mortise/react';
import { productActions, type ProductSummary } from '@shop/d-catalog';
import type { ReactNode } from 'react';
import styles from './catalog.module.css';

interface ProductPictureProps {
  readonly product: ProductSummary;
  readonly alt: string;
  readonly isUrgent: boolean;
}

export function ProductPicture({ product, alt, isUrgent }: ProductPictureProps): ReactNode {
  return (
    <div className={styles.picture}>
      <Image
        src={product.image}
        alt={alt}
        ratio={4 / 5}
        loading={isUrgent ? 'eager' : 'lazy'}
        fetchPriority={isUrgent ? 'high' : 'auto'}
      />
      <div className={styles.actions}>
        <SlotView slot={productActions} props={{ product }} />
      </div>
    </div>
  );
}
