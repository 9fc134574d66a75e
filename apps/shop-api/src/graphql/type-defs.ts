import { OrderStatus } from '@shop/contract';

export const typeDefs = /* GraphQL */ `
  type Query {
    "The account's orders, newest first. Pages count from 1."
    orders(page: Int! = 1): OrderPage!
    "One of the account's orders."
    order(id: ID!): Order
  }

  type Subscription {
    "Fires whenever an order of the account is placed or changes."
    orderChanged: OrderChange!
  }

  enum OrderStatus { ${OrderStatus.options.join(' ')} }

  type OrderChange {
    id: ID!
    number: String!
    status: OrderStatus!
    version: Int!
  }

  type OrderPage {
    items: [Order!]!
    total: Int!
    page: Int!
    pageCount: Int!
  }

  type Order {
    id: ID!
    number: String!
    status: OrderStatus!
    version: Int!
    placedAt: String!
    lines: [OrderLine!]!
    subtotal: Money!
    discount: Discount
    tax: Money!
    shipping: Money!
    total: Money!
  }

  type OrderLine {
    slug: String!
    name: String!
    image: String!
    price: Money!
    quantity: Int!
    total: Money!
  }

  type Discount {
    code: String!
    percent: Int!
    amount: Money!
  }

  type Money {
    "Whole minor units. It is a Float because an Int ends at 32 bits."
    amount: Float!
    currency: String!
  }
`;
