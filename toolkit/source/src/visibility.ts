export const MEMBER_VISIBILITIES = ['public', 'protected', 'private'] as const
