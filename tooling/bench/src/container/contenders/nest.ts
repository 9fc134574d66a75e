import 'reflect-metadata';
import { Injectable, Module } from '@nestjs/common';
import type { ModuleMetadata, Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { Contender } from '../contender.ts';
import type { ServiceClass } from '../distinct-classes.ts';

function declareModule(metadata: ModuleMetadata): Type {
  const declared = class {};
  Module(metadata)(declared);
  return declared;
}

export const nest: Contender<ServiceClass> = {
  keyOf: (service) => service.Class,
  async start(plan) {
    const modules: Type[] = [];
    for (const { imports, services, exports } of plan) {
      for (const { Class, classes } of services) {
        // What the compiler emits for a decorated class.
        Reflect.defineMetadata('design:paramtypes', classes, Class);
        Injectable()(Class);
      }
      const metadata = {
        imports: imports.map((at) => modules[at]!),
        providers: services.map((service) => service.Class),
        exports: exports.map((service) => service.Class),
      };
      modules.push(declareModule(metadata));
    }
    const root = declareModule({ imports: modules });
    const app = await NestFactory.createApplicationContext(root, { logger: false });
    return { get: (key) => app.get(key) };
  },
};
