import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { AccountsService, Records } from './accounts.service.js';

@Module({ providers: [AccountsService, Records] })
class AppModule {}

const app = await NestFactory.createApplicationContext(AppModule, { logger: ['error'] });
console.log(JSON.stringify(app.get(AccountsService).find()));
await app.close();
