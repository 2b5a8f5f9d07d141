export interface Account {
  name: string;
  email: string;
}
