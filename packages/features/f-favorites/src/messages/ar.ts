import type { Translation } from '@mortise/i18n';
import type en from './en.ts';

export default {
  title: 'المفضلة',
  toggle: 'مفضّل: {name}',
  reason: 'سجّل الدخول لحفظ {name} في مفضلتك.',
  empty: 'لم تحفظ شيئًا بعد',
  emptyHint: 'اضغط على القلب عند أي شيء يعجبك.',
  summary: 'الأشياء التي حفظتها لوقت لاحق.',
  open: 'عرض المفضلة',
  removed: 'أُزيل {name} من المفضلة.',
  undo: 'تراجع',
} satisfies Translation<typeof en>;
