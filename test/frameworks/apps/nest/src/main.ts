import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { AccountsFacade, AccountsService, Records } from './accounts.service.js';

@Module({ providers: [AccountsFacade, AccountsService, Records] })
class AppModule {}

const app = await NestFactory.createApplicationContext(AppModule, { logger: ['error'] });
console.log(JSON.stringify(app.get(AccountsFacade).find()));
await app.close();
