import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import {
  Card,
  Form,
  Grid,
  RadioGroup,
  SearchField,
  Select,
  Stack,
  SubmitButton,
  Switch,
  TextField,
  type Toasts,
} from '../src/index.ts';
import { Section } from './section.tsx';

const Delivery = z.object({
  email: z.email('Enter an email address, like sam@example.com.'),
  country: z.enum(['de', 'eg', 'gb'], 'Choose a country.'),
  speed: z.enum(['standard', 'express'], 'Choose a delivery.'),
  isGift: z.boolean(),
});

export function Forms({ toasts }: { toasts: Toasts }): ReactNode {
  return (
    <Section title="Forms">
      <Grid of="panel">
        <Card>
          <Form
            schema={Delivery}
            onSubmit={({ email }) => {
              toasts.show({ message: `Saved for ${email}`, tone: 'positive' });
            }}
          >
            <TextField
              name="email"
              type="email"
              label="Email"
              description="For the receipt."
              autoComplete="email"
              isRequired
            />
            <Select
              name="country"
              label="Country"
              placeholder="Choose one"
              options={[
                { value: 'eg', label: 'Egypt' },
                { value: 'de', label: 'Germany' },
                { value: 'gb', label: 'United Kingdom' },
              ]}
            />
            <RadioGroup
              name="speed"
              label="Delivery"
              options={[
                { value: 'standard', label: 'Standard', description: 'Three to five days' },
                { value: 'express', label: 'Express', description: 'Tomorrow' },
              ]}
            />
            <Switch name="isGift" label="Wrap it as a gift" defaultSelected />
            <SubmitButton>Continue</SubmitButton>
          </Form>
        </Card>
        <Card>
          <Stack gap="lg">
            <SearchField label="Search" clearLabel="Clear the search" defaultValue="linen" />
            <TextField label="Discount code" defaultValue="SPRING" error="This code has expired." />
            <TextField label="Member number" defaultValue="0042" isDisabled />
            <TextField label="Note" placeholder="Leave it with a neighbour" rows={4} />
            <Switch label="Text me" description="Add a phone number first." isDisabled />
          </Stack>
        </Card>
      </Grid>
    </Section>
  );
}
