import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import OpenAI from 'openai';
let requests = 0;
const chunk = (content) => `data: ${JSON.stringify({ choices: [{ delta: { content } }] })}\n\n`;
async function fetch(_url, init) {
    requests++;
    const { model, stream } = JSON.parse(String(init?.body));
    if (model === 'bad')
        return Response.json({}, { status: 400 });
    if (stream)
        return new Response(`${chunk('a')}${chunk('b')}data: [DONE]\n\n`);
    return Response.json({ choices: [{ finish_reason: 'stop', message: { role: 'assistant', content: 'hi' } }] });
}
const log = [];
const ai = instrumentOpenAI(new OpenAI({ apiKey: 'fake', baseURL: 'http://127.0.0.1:1', maxRetries: 0, fetch }), {
    after: (call) => void log.push(call.path),
    error: (call) => void log.push(`${call.path} failed`),
    eachItem: () => void log.push('item'),
    afterItems: () => void log.push('ended'),
});
const ask = { model: 'm', messages: [] };
const create = 'chat.completions.create';
async function main() {
    assert.equal((await ai.chat.completions.create(ask)).choices[0]?.message.content, 'hi');
    await assert.rejects(async () => await ai.chat.completions.create({ ...ask, model: 'bad' }), OpenAI.BadRequestError);
    assert.equal((await ai.chat.completions.create(ask).withResponse()).response.status, 200);
    assert.ok(await (await ai.chat.completions.create(ask).asResponse()).json());
    await ai.chat.completions.parse(ask);
    assert.deepEqual(log.splice(0), [create, `${create} failed`, create, create, 'chat.completions.parse']);
    let text = '';
    const stream = await ai.chat.completions.create({ ...ask, stream: true });
    assert.ok(stream.controller instanceof AbortController);
    for await (const part of stream)
        text += part.choices[0]?.delta.content;
    assert.deepEqual([text, log, requests], ['ab', [create, 'item', 'item', 'ended'], 6]);
}
void main();
var openAIWrapperClass;
function instrumentOpenAI(target, options) {
  return _wrapless.openWrapper((openAIWrapperClass ??= defineOpenAIWrapper()), target, _wrapless.readHooks(options, { lacks: ["bind"], watch: _wrapless.watchOutcome, defaults: _wrapless.INSTRUMENT_DEFAULTS }), true);
}

function defineOpenAIWrapper() {
  const TARGET = _wrapless.TARGET;
  const swapInTree = _wrapless.swapInTree;
  const inward = _wrapless.inward;
  const HOOKS = _wrapless.HOOKS;
  const BRANCHES = _wrapless.BRANCHES;
  const readBranch = _wrapless.readBranch;
  const detached = _wrapless.detached;
  const listOf = (...items) => items;
  const PATH = _wrapless.PATH;
  const allInward = _wrapless.allInward;
  const applyMethod = _wrapless.applyMethod;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const BOUND = _wrapless.BOUND;

  const forwardAnyCall = (hooks, { target, method: key, args: given }, others) => {
    const args = others ?? given;
    return applyMethod(target[key], target, allInward(hooks, args), key);
  };

  const makeMethod = (key) => ( {
    method(...args) {
      const target = (this ?? detached(key))[TARGET] ?? detached(key);
      const level = this[HOOKS];
      const hooks = level.methods?.[key] ?? level;
      const call = { method: key, path: this[PATH] + key, args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardAnyCall.bind(void 0, hooks, call)) : applyMethod(call.target[key], call.target, allInward(hooks, call.args), key);
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return swapInTree(result, target, this);
    }
  }).method;

  const makeMethod2 = (key) => ( {
    method(...args) {
      const target = (this ?? detached(key))[TARGET] ?? detached(key);
      const level = this[HOOKS];
      const hooks = level.methods?.[key] ?? level;
      const call = { method: key, path: this[PATH] + key, args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardAnyCall.bind(void 0, hooks, call)) : applyMethod(call.target[key], call.target, allInward(hooks, call.args), key);
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return result;
    }
  }).method;

  const getOpenAIWrapper = () => OpenAIWrapper;

  let adminWrapperClass;
  const getAdminWrapper = () => {
    if (adminWrapperClass) return adminWrapperClass;

    class AdminWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get organization() {
        const target = this[TARGET];
        const value = target.organization;
        const known = this[BRANCHES].organization;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "organization", value, getOrganizationWrapper);
      }
      set organization(value) {
        this[TARGET].organization = inward(this[HOOKS], value);
      }
    }

    return adminWrapperClass = _wrapless.wrapperClass(AdminWrapper);
  };

  let audioWrapperClass;
  const getAudioWrapper = () => {
    if (audioWrapperClass) return audioWrapperClass;

    class AudioWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get speech() {
        const target = this[TARGET];
        const value = target.speech;
        const known = this[BRANCHES].speech;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "speech", value, getSpeechWrapper);
      }
      set speech(value) {
        this[TARGET].speech = inward(this[HOOKS], value);
      }

      get transcriptions() {
        const target = this[TARGET];
        const value = target.transcriptions;
        const known = this[BRANCHES].transcriptions;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "transcriptions", value, getTranscriptionsWrapper);
      }
      set transcriptions(value) {
        this[TARGET].transcriptions = inward(this[HOOKS], value);
      }

      get translations() {
        const target = this[TARGET];
        const value = target.translations;
        const known = this[BRANCHES].translations;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "translations", value, getTranslationsWrapper);
      }
      set translations(value) {
        this[TARGET].translations = inward(this[HOOKS], value);
      }
    }

    return audioWrapperClass = _wrapless.wrapperClass(AudioWrapper);
  };

  let batchesWrapperClass;
  const getBatchesWrapper = () => {
    if (batchesWrapperClass) return batchesWrapperClass;

    class BatchesWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(BatchesWrapper.prototype, makeMethod, {
      cancel: 2,
      create: 2,
      list: 2,
      retrieve: 2,
    });

    return batchesWrapperClass = _wrapless.wrapperClass(BatchesWrapper);
  };

  let betaWrapperClass;
  const getBetaWrapper = () => {
    if (betaWrapperClass) return betaWrapperClass;

    class BetaWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get assistants() {
        const target = this[TARGET];
        const value = target.assistants;
        const known = this[BRANCHES].assistants;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "assistants", value, getAssistantsWrapper);
      }
      set assistants(value) {
        this[TARGET].assistants = inward(this[HOOKS], value);
      }

      get chatkit() {
        const target = this[TARGET];
        const value = target.chatkit;
        const known = this[BRANCHES].chatkit;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "chatkit", value, getChatKitWrapper);
      }
      set chatkit(value) {
        this[TARGET].chatkit = inward(this[HOOKS], value);
      }

      get realtime() {
        const target = this[TARGET];
        const value = target.realtime;
        const known = this[BRANCHES].realtime;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "realtime", value, getRealtimeWrapper2);
      }
      set realtime(value) {
        this[TARGET].realtime = inward(this[HOOKS], value);
      }

      get responses() {
        const target = this[TARGET];
        const value = target.responses;
        const known = this[BRANCHES].responses;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "responses", value, getResponsesWrapper2);
      }
      set responses(value) {
        this[TARGET].responses = inward(this[HOOKS], value);
      }

      get threads() {
        const target = this[TARGET];
        const value = target.threads;
        const known = this[BRANCHES].threads;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "threads", value, getThreadsWrapper);
      }
      set threads(value) {
        this[TARGET].threads = inward(this[HOOKS], value);
      }
    }

    return betaWrapperClass = _wrapless.wrapperClass(BetaWrapper);
  };

  let chatWrapperClass;
  const getChatWrapper = () => {
    if (chatWrapperClass) return chatWrapperClass;

    class ChatWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get completions() {
        const target = this[TARGET];
        const value = target.completions;
        const known = this[BRANCHES].completions;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "completions", value, getCompletionsWrapper2);
      }
      set completions(value) {
        this[TARGET].completions = inward(this[HOOKS], value);
      }
    }

    return chatWrapperClass = _wrapless.wrapperClass(ChatWrapper);
  };

  let completionsWrapperClass;
  const getCompletionsWrapper = () => {
    if (completionsWrapperClass) return completionsWrapperClass;

    class CompletionsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(CompletionsWrapper.prototype, makeMethod, {
      create: 2,
    });

    return completionsWrapperClass = _wrapless.wrapperClass(CompletionsWrapper);
  };

  let containersWrapperClass;
  const getContainersWrapper = () => {
    if (containersWrapperClass) return containersWrapperClass;

    class ContainersWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get files() {
        const target = this[TARGET];
        const value = target.files;
        const known = this[BRANCHES].files;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "files", value, getFilesWrapper2);
      }
      set files(value) {
        this[TARGET].files = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(ContainersWrapper.prototype, makeMethod, {
      create: 2,
      delete: 2,
      list: 2,
      retrieve: 2,
    });

    return containersWrapperClass = _wrapless.wrapperClass(ContainersWrapper);
  };

  let conversationsWrapperClass;
  const getConversationsWrapper = () => {
    if (conversationsWrapperClass) return conversationsWrapperClass;

    class ConversationsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get items() {
        const target = this[TARGET];
        const value = target.items;
        const known = this[BRANCHES].items;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "items", value, getItemsWrapper);
      }
      set items(value) {
        this[TARGET].items = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(ConversationsWrapper.prototype, makeMethod, {
      create: 2,
      delete: 2,
      retrieve: 2,
      update: 3,
    });

    return conversationsWrapperClass = _wrapless.wrapperClass(ConversationsWrapper);
  };

  let embeddingsWrapperClass;
  const getEmbeddingsWrapper = () => {
    if (embeddingsWrapperClass) return embeddingsWrapperClass;

    class EmbeddingsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(EmbeddingsWrapper.prototype, makeMethod, {
      create: 2,
    });

    return embeddingsWrapperClass = _wrapless.wrapperClass(EmbeddingsWrapper);
  };

  let evalsWrapperClass;
  const getEvalsWrapper = () => {
    if (evalsWrapperClass) return evalsWrapperClass;

    class EvalsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get runs() {
        const target = this[TARGET];
        const value = target.runs;
        const known = this[BRANCHES].runs;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "runs", value, getRunsWrapper);
      }
      set runs(value) {
        this[TARGET].runs = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(EvalsWrapper.prototype, makeMethod, {
      create: 2,
      delete: 2,
      list: 2,
      retrieve: 2,
      update: 3,
    });

    return evalsWrapperClass = _wrapless.wrapperClass(EvalsWrapper);
  };

  let filesWrapperClass;
  const getFilesWrapper = () => {
    if (filesWrapperClass) return filesWrapperClass;

    class FilesWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(FilesWrapper.prototype, makeMethod, {
      content: 2,
      create: 2,
      delete: 2,
      list: 2,
      retrieve: 2,
      waitForProcessing: 2,
    });

    return filesWrapperClass = _wrapless.wrapperClass(FilesWrapper);
  };

  let fineTuningWrapperClass;
  const getFineTuningWrapper = () => {
    if (fineTuningWrapperClass) return fineTuningWrapperClass;

    class FineTuningWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get alpha() {
        const target = this[TARGET];
        const value = target.alpha;
        const known = this[BRANCHES].alpha;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "alpha", value, getAlphaWrapper);
      }
      set alpha(value) {
        this[TARGET].alpha = inward(this[HOOKS], value);
      }

      get checkpoints() {
        const target = this[TARGET];
        const value = target.checkpoints;
        const known = this[BRANCHES].checkpoints;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "checkpoints", value, getCheckpointsWrapper);
      }
      set checkpoints(value) {
        this[TARGET].checkpoints = inward(this[HOOKS], value);
      }

      get jobs() {
        const target = this[TARGET];
        const value = target.jobs;
        const known = this[BRANCHES].jobs;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "jobs", value, getJobsWrapper);
      }
      set jobs(value) {
        this[TARGET].jobs = inward(this[HOOKS], value);
      }

      get methods() {
        const target = this[TARGET];
        return swapInTree(target.methods, target, this);
      }
      set methods(value) {
        this[TARGET].methods = inward(this[HOOKS], value);
      }
    }

    return fineTuningWrapperClass = _wrapless.wrapperClass(FineTuningWrapper);
  };

  let imagesWrapperClass;
  const getImagesWrapper = () => {
    if (imagesWrapperClass) return imagesWrapperClass;

    class ImagesWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(ImagesWrapper.prototype, makeMethod, {
      createVariation: 2,
      edit: 2,
      generate: 2,
    });

    return imagesWrapperClass = _wrapless.wrapperClass(ImagesWrapper);
  };

  let loggerWrapperClass;
  const getLoggerWrapper = () => {
    if (loggerWrapperClass) return loggerWrapperClass;

    class LoggerWrapper {
      get debug() {
        if (!this) return _wrapless.unbound(LoggerWrapper.prototype, "debug");
        return this[BOUND]?.debug ?? _wrapless.bound(this, "debug", (self, pin) => ({
          debug(message) {
            const target = self[TARGET];
            const level = self[HOOKS];
            const hooks = level.methods?.debug ?? level;
            const args = arguments.length === 1 ? [message] : listOf.apply(void 0, arguments);
            const call = { method: "debug", path: self[PATH] + "debug", args, target };
            hooks.before?.(call);
            let result;
            try {
              result = hooks.around ? hooks.around(call, ((hooks, { target, args: given }, others) => { const args = others ?? given; return args.length === 1 && !pin.method && "debug" in target ? target.debug(args[0]) : applyMethod(pin.method ?? target.debug, target, allInward(hooks, args), "debug"); }).bind(void 0, hooks, call)) : call.args.length === 1 && !pin.method && "debug" in call.target ? call.target.debug(call.args[0]) : applyMethod(pin.method ?? call.target.debug, call.target, allInward(hooks, call.args), "debug");
            } catch (cause) {
              hooks.error?.(call, cause);
              throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
            else hooks.after?.(call, result);
            return swapInTree(result, target, self);
          }
        }).debug);
      }
      set debug(value) {
        const target = this[TARGET];
        target.debug = _wrapless.release(this, "debug", target.debug, inward(this[HOOKS], value));
      }

      get error() {
        if (!this) return _wrapless.unbound(LoggerWrapper.prototype, "error");
        return this[BOUND]?.error ?? _wrapless.bound(this, "error", (self, pin) => ({
          error(message) {
            const target = self[TARGET];
            const level = self[HOOKS];
            const hooks = level.methods?.error ?? level;
            const args = arguments.length === 1 ? [message] : listOf.apply(void 0, arguments);
            const call = { method: "error", path: self[PATH] + "error", args, target };
            hooks.before?.(call);
            let result;
            try {
              result = hooks.around ? hooks.around(call, ((hooks, { target, args: given }, others) => { const args = others ?? given; return args.length === 1 && !pin.method && "error" in target ? target.error(args[0]) : applyMethod(pin.method ?? target.error, target, allInward(hooks, args), "error"); }).bind(void 0, hooks, call)) : call.args.length === 1 && !pin.method && "error" in call.target ? call.target.error(call.args[0]) : applyMethod(pin.method ?? call.target.error, call.target, allInward(hooks, call.args), "error");
            } catch (cause) {
              hooks.error?.(call, cause);
              throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
            else hooks.after?.(call, result);
            return swapInTree(result, target, self);
          }
        }).error);
      }
      set error(value) {
        const target = this[TARGET];
        target.error = _wrapless.release(this, "error", target.error, inward(this[HOOKS], value));
      }

      get info() {
        if (!this) return _wrapless.unbound(LoggerWrapper.prototype, "info");
        return this[BOUND]?.info ?? _wrapless.bound(this, "info", (self, pin) => ({
          info(message) {
            const target = self[TARGET];
            const level = self[HOOKS];
            const hooks = level.methods?.info ?? level;
            const args = arguments.length === 1 ? [message] : listOf.apply(void 0, arguments);
            const call = { method: "info", path: self[PATH] + "info", args, target };
            hooks.before?.(call);
            let result;
            try {
              result = hooks.around ? hooks.around(call, ((hooks, { target, args: given }, others) => { const args = others ?? given; return args.length === 1 && !pin.method && "info" in target ? target.info(args[0]) : applyMethod(pin.method ?? target.info, target, allInward(hooks, args), "info"); }).bind(void 0, hooks, call)) : call.args.length === 1 && !pin.method && "info" in call.target ? call.target.info(call.args[0]) : applyMethod(pin.method ?? call.target.info, call.target, allInward(hooks, call.args), "info");
            } catch (cause) {
              hooks.error?.(call, cause);
              throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
            else hooks.after?.(call, result);
            return swapInTree(result, target, self);
          }
        }).info);
      }
      set info(value) {
        const target = this[TARGET];
        target.info = _wrapless.release(this, "info", target.info, inward(this[HOOKS], value));
      }

      get warn() {
        if (!this) return _wrapless.unbound(LoggerWrapper.prototype, "warn");
        return this[BOUND]?.warn ?? _wrapless.bound(this, "warn", (self, pin) => ({
          warn(message) {
            const target = self[TARGET];
            const level = self[HOOKS];
            const hooks = level.methods?.warn ?? level;
            const args = arguments.length === 1 ? [message] : listOf.apply(void 0, arguments);
            const call = { method: "warn", path: self[PATH] + "warn", args, target };
            hooks.before?.(call);
            let result;
            try {
              result = hooks.around ? hooks.around(call, ((hooks, { target, args: given }, others) => { const args = others ?? given; return args.length === 1 && !pin.method && "warn" in target ? target.warn(args[0]) : applyMethod(pin.method ?? target.warn, target, allInward(hooks, args), "warn"); }).bind(void 0, hooks, call)) : call.args.length === 1 && !pin.method && "warn" in call.target ? call.target.warn(call.args[0]) : applyMethod(pin.method ?? call.target.warn, call.target, allInward(hooks, call.args), "warn");
            } catch (cause) {
              hooks.error?.(call, cause);
              throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
            else hooks.after?.(call, result);
            return swapInTree(result, target, self);
          }
        }).warn);
      }
      set warn(value) {
        const target = this[TARGET];
        target.warn = _wrapless.release(this, "warn", target.warn, inward(this[HOOKS], value));
      }
    }

    return loggerWrapperClass = _wrapless.wrapperClass(LoggerWrapper);
  };

  let modelsWrapperClass;
  const getModelsWrapper = () => {
    if (modelsWrapperClass) return modelsWrapperClass;

    class ModelsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(ModelsWrapper.prototype, makeMethod, {
      delete: 2,
      list: 1,
      retrieve: 2,
    });

    return modelsWrapperClass = _wrapless.wrapperClass(ModelsWrapper);
  };

  let moderationsWrapperClass;
  const getModerationsWrapper = () => {
    if (moderationsWrapperClass) return moderationsWrapperClass;

    class ModerationsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(ModerationsWrapper.prototype, makeMethod, {
      create: 2,
    });

    return moderationsWrapperClass = _wrapless.wrapperClass(ModerationsWrapper);
  };

  let realtimeWrapperClass;
  const getRealtimeWrapper = () => {
    if (realtimeWrapperClass) return realtimeWrapperClass;

    class RealtimeWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get calls() {
        const target = this[TARGET];
        const value = target.calls;
        const known = this[BRANCHES].calls;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "calls", value, getCallsWrapper);
      }
      set calls(value) {
        this[TARGET].calls = inward(this[HOOKS], value);
      }

      get clientSecrets() {
        const target = this[TARGET];
        const value = target.clientSecrets;
        const known = this[BRANCHES].clientSecrets;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "clientSecrets", value, getClientSecretsWrapper);
      }
      set clientSecrets(value) {
        this[TARGET].clientSecrets = inward(this[HOOKS], value);
      }
    }

    return realtimeWrapperClass = _wrapless.wrapperClass(RealtimeWrapper);
  };

  let responsesWrapperClass;
  const getResponsesWrapper = () => {
    if (responsesWrapperClass) return responsesWrapperClass;

    class ResponsesWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get inputItems() {
        const target = this[TARGET];
        const value = target.inputItems;
        const known = this[BRANCHES].inputItems;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "inputItems", value, getInputItemsWrapper);
      }
      set inputItems(value) {
        this[TARGET].inputItems = inward(this[HOOKS], value);
      }

      get inputTokens() {
        const target = this[TARGET];
        const value = target.inputTokens;
        const known = this[BRANCHES].inputTokens;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "inputTokens", value, getInputTokensWrapper);
      }
      set inputTokens(value) {
        this[TARGET].inputTokens = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(ResponsesWrapper.prototype, makeMethod, {
      cancel: 2,
      compact: 2,
      create: 2,
      delete: 2,
      parse: 2,
      retrieve: 3,
      stream: 2,
    });

    return responsesWrapperClass = _wrapless.wrapperClass(ResponsesWrapper);
  };

  let skillsWrapperClass;
  const getSkillsWrapper = () => {
    if (skillsWrapperClass) return skillsWrapperClass;

    class SkillsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get content() {
        const target = this[TARGET];
        const value = target.content;
        const known = this[BRANCHES].content;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "content", value, getContentWrapper);
      }
      set content(value) {
        this[TARGET].content = inward(this[HOOKS], value);
      }

      get versions() {
        const target = this[TARGET];
        const value = target.versions;
        const known = this[BRANCHES].versions;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "versions", value, getVersionsWrapper);
      }
      set versions(value) {
        this[TARGET].versions = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(SkillsWrapper.prototype, makeMethod, {
      create: 2,
      delete: 2,
      list: 2,
      retrieve: 2,
      update: 3,
    });

    return skillsWrapperClass = _wrapless.wrapperClass(SkillsWrapper);
  };

  let uploadsWrapperClass;
  const getUploadsWrapper = () => {
    if (uploadsWrapperClass) return uploadsWrapperClass;

    class UploadsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get parts() {
        const target = this[TARGET];
        const value = target.parts;
        const known = this[BRANCHES].parts;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "parts", value, getPartsWrapper);
      }
      set parts(value) {
        this[TARGET].parts = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(UploadsWrapper.prototype, makeMethod, {
      cancel: 2,
      complete: 3,
      create: 2,
    });

    return uploadsWrapperClass = _wrapless.wrapperClass(UploadsWrapper);
  };

  let vectorStoresWrapperClass;
  const getVectorStoresWrapper = () => {
    if (vectorStoresWrapperClass) return vectorStoresWrapperClass;

    class VectorStoresWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get fileBatches() {
        const target = this[TARGET];
        const value = target.fileBatches;
        const known = this[BRANCHES].fileBatches;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "fileBatches", value, getFileBatchesWrapper);
      }
      set fileBatches(value) {
        this[TARGET].fileBatches = inward(this[HOOKS], value);
      }

      get files() {
        const target = this[TARGET];
        const value = target.files;
        const known = this[BRANCHES].files;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "files", value, getFilesWrapper3);
      }
      set files(value) {
        this[TARGET].files = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(VectorStoresWrapper.prototype, makeMethod, {
      create: 2,
      delete: 2,
      list: 2,
      retrieve: 2,
      search: 3,
      update: 3,
    });

    return vectorStoresWrapperClass = _wrapless.wrapperClass(VectorStoresWrapper);
  };

  let videosWrapperClass;
  const getVideosWrapper = () => {
    if (videosWrapperClass) return videosWrapperClass;

    class VideosWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(VideosWrapper.prototype, makeMethod, {
      create: 2,
      createCharacter: 2,
      delete: 2,
      downloadContent: 3,
      edit: 2,
      extend: 2,
      getCharacter: 2,
      list: 2,
      remix: 3,
      retrieve: 2,
    });

    return videosWrapperClass = _wrapless.wrapperClass(VideosWrapper);
  };

  let webhooksWrapperClass;
  const getWebhooksWrapper = () => {
    if (webhooksWrapperClass) return webhooksWrapperClass;

    class WebhooksWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(WebhooksWrapper.prototype, makeMethod, {
      unwrap: 4,
      verifySignature: 4,
    });

    return webhooksWrapperClass = _wrapless.wrapperClass(WebhooksWrapper);
  };

  let organizationWrapperClass;
  const getOrganizationWrapper = () => {
    if (organizationWrapperClass) return organizationWrapperClass;

    class OrganizationWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get adminAPIKeys() {
        const target = this[TARGET];
        const value = target.adminAPIKeys;
        const known = this[BRANCHES].adminAPIKeys;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "adminAPIKeys", value, getAdminAPIKeysWrapper);
      }
      set adminAPIKeys(value) {
        this[TARGET].adminAPIKeys = inward(this[HOOKS], value);
      }

      get auditLogs() {
        const target = this[TARGET];
        const value = target.auditLogs;
        const known = this[BRANCHES].auditLogs;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "auditLogs", value, getAuditLogsWrapper);
      }
      set auditLogs(value) {
        this[TARGET].auditLogs = inward(this[HOOKS], value);
      }

      get certificates() {
        const target = this[TARGET];
        const value = target.certificates;
        const known = this[BRANCHES].certificates;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "certificates", value, getCertificatesWrapper);
      }
      set certificates(value) {
        this[TARGET].certificates = inward(this[HOOKS], value);
      }

      get dataRetention() {
        const target = this[TARGET];
        const value = target.dataRetention;
        const known = this[BRANCHES].dataRetention;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "dataRetention", value, getDataRetentionWrapper);
      }
      set dataRetention(value) {
        this[TARGET].dataRetention = inward(this[HOOKS], value);
      }

      get groups() {
        const target = this[TARGET];
        const value = target.groups;
        const known = this[BRANCHES].groups;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "groups", value, getGroupsWrapper);
      }
      set groups(value) {
        this[TARGET].groups = inward(this[HOOKS], value);
      }

      get invites() {
        const target = this[TARGET];
        const value = target.invites;
        const known = this[BRANCHES].invites;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "invites", value, getInvitesWrapper);
      }
      set invites(value) {
        this[TARGET].invites = inward(this[HOOKS], value);
      }

      get projects() {
        const target = this[TARGET];
        const value = target.projects;
        const known = this[BRANCHES].projects;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "projects", value, getProjectsWrapper);
      }
      set projects(value) {
        this[TARGET].projects = inward(this[HOOKS], value);
      }

      get roles() {
        const target = this[TARGET];
        const value = target.roles;
        const known = this[BRANCHES].roles;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "roles", value, getRolesWrapper);
      }
      set roles(value) {
        this[TARGET].roles = inward(this[HOOKS], value);
      }

      get spendAlerts() {
        const target = this[TARGET];
        const value = target.spendAlerts;
        const known = this[BRANCHES].spendAlerts;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "spendAlerts", value, getSpendAlertsWrapper);
      }
      set spendAlerts(value) {
        this[TARGET].spendAlerts = inward(this[HOOKS], value);
      }

      get spendLimit() {
        const target = this[TARGET];
        const value = target.spendLimit;
        const known = this[BRANCHES].spendLimit;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "spendLimit", value, getSpendLimitWrapper);
      }
      set spendLimit(value) {
        this[TARGET].spendLimit = inward(this[HOOKS], value);
      }

      get usage() {
        const target = this[TARGET];
        const value = target.usage;
        const known = this[BRANCHES].usage;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "usage", value, getUsageWrapper);
      }
      set usage(value) {
        this[TARGET].usage = inward(this[HOOKS], value);
      }

      get users() {
        const target = this[TARGET];
        const value = target.users;
        const known = this[BRANCHES].users;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "users", value, getUsersWrapper);
      }
      set users(value) {
        this[TARGET].users = inward(this[HOOKS], value);
      }
    }

    return organizationWrapperClass = _wrapless.wrapperClass(OrganizationWrapper);
  };

  let speechWrapperClass;
  const getSpeechWrapper = () => {
    if (speechWrapperClass) return speechWrapperClass;

    class SpeechWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(SpeechWrapper.prototype, makeMethod, {
      create: 2,
    });

    return speechWrapperClass = _wrapless.wrapperClass(SpeechWrapper);
  };

  let transcriptionsWrapperClass;
  const getTranscriptionsWrapper = () => {
    if (transcriptionsWrapperClass) return transcriptionsWrapperClass;

    class TranscriptionsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(TranscriptionsWrapper.prototype, makeMethod, {
      create: 2,
    });

    return transcriptionsWrapperClass = _wrapless.wrapperClass(TranscriptionsWrapper);
  };

  let translationsWrapperClass;
  const getTranslationsWrapper = () => {
    if (translationsWrapperClass) return translationsWrapperClass;

    class TranslationsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(TranslationsWrapper.prototype, makeMethod, {
      create: 2,
    });

    return translationsWrapperClass = _wrapless.wrapperClass(TranslationsWrapper);
  };

  let assistantsWrapperClass;
  const getAssistantsWrapper = () => {
    if (assistantsWrapperClass) return assistantsWrapperClass;

    class AssistantsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(AssistantsWrapper.prototype, makeMethod, {
      create: 2,
      delete: 2,
      list: 2,
      retrieve: 2,
      update: 3,
    });

    return assistantsWrapperClass = _wrapless.wrapperClass(AssistantsWrapper);
  };

  let chatKitWrapperClass;
  const getChatKitWrapper = () => {
    if (chatKitWrapperClass) return chatKitWrapperClass;

    class ChatKitWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get sessions() {
        const target = this[TARGET];
        const value = target.sessions;
        const known = this[BRANCHES].sessions;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "sessions", value, getSessionsWrapper);
      }
      set sessions(value) {
        this[TARGET].sessions = inward(this[HOOKS], value);
      }

      get threads() {
        const target = this[TARGET];
        const value = target.threads;
        const known = this[BRANCHES].threads;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "threads", value, getThreadsWrapper2);
      }
      set threads(value) {
        this[TARGET].threads = inward(this[HOOKS], value);
      }
    }

    return chatKitWrapperClass = _wrapless.wrapperClass(ChatKitWrapper);
  };

  let realtimeWrapper2Class;
  const getRealtimeWrapper2 = () => {
    if (realtimeWrapper2Class) return realtimeWrapper2Class;

    class RealtimeWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get sessions() {
        const target = this[TARGET];
        const value = target.sessions;
        const known = this[BRANCHES].sessions;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "sessions", value, getSessionsWrapper2);
      }
      set sessions(value) {
        this[TARGET].sessions = inward(this[HOOKS], value);
      }

      get transcriptionSessions() {
        const target = this[TARGET];
        const value = target.transcriptionSessions;
        const known = this[BRANCHES].transcriptionSessions;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "transcriptionSessions", value, getTranscriptionSessionsWrapper);
      }
      set transcriptionSessions(value) {
        this[TARGET].transcriptionSessions = inward(this[HOOKS], value);
      }
    }

    return realtimeWrapper2Class = _wrapless.wrapperClass(RealtimeWrapper2);
  };

  let responsesWrapper2Class;
  const getResponsesWrapper2 = () => {
    if (responsesWrapper2Class) return responsesWrapper2Class;

    class ResponsesWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get inputItems() {
        const target = this[TARGET];
        const value = target.inputItems;
        const known = this[BRANCHES].inputItems;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "inputItems", value, getInputItemsWrapper2);
      }
      set inputItems(value) {
        this[TARGET].inputItems = inward(this[HOOKS], value);
      }

      get inputTokens() {
        const target = this[TARGET];
        const value = target.inputTokens;
        const known = this[BRANCHES].inputTokens;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "inputTokens", value, getInputTokensWrapper2);
      }
      set inputTokens(value) {
        this[TARGET].inputTokens = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(ResponsesWrapper2.prototype, makeMethod, {
      cancel: 3,
      compact: 2,
      create: 2,
      delete: 3,
      retrieve: 3,
    });

    return responsesWrapper2Class = _wrapless.wrapperClass(ResponsesWrapper2);
  };

  let threadsWrapperClass;
  const getThreadsWrapper = () => {
    if (threadsWrapperClass) return threadsWrapperClass;

    class ThreadsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get messages() {
        const target = this[TARGET];
        const value = target.messages;
        const known = this[BRANCHES].messages;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "messages", value, getMessagesWrapper);
      }
      set messages(value) {
        this[TARGET].messages = inward(this[HOOKS], value);
      }

      get runs() {
        const target = this[TARGET];
        const value = target.runs;
        const known = this[BRANCHES].runs;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "runs", value, getRunsWrapper2);
      }
      set runs(value) {
        this[TARGET].runs = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(ThreadsWrapper.prototype, makeMethod, {
      create: 2,
      createAndRun: 2,
      createAndRunPoll: 2,
      createAndRunStream: 2,
      delete: 2,
      retrieve: 2,
      update: 3,
    });

    return threadsWrapperClass = _wrapless.wrapperClass(ThreadsWrapper);
  };

  let completionsWrapper2Class;
  const getCompletionsWrapper2 = () => {
    if (completionsWrapper2Class) return completionsWrapper2Class;

    class CompletionsWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get messages() {
        const target = this[TARGET];
        const value = target.messages;
        const known = this[BRANCHES].messages;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "messages", value, getMessagesWrapper2);
      }
      set messages(value) {
        this[TARGET].messages = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(CompletionsWrapper2.prototype, makeMethod, {
      create: 2,
      delete: 2,
      list: 2,
      parse: 2,
      retrieve: 2,
      runTools: 2,
      stream: 2,
      update: 3,
    });

    return completionsWrapper2Class = _wrapless.wrapperClass(CompletionsWrapper2);
  };

  let filesWrapper2Class;
  const getFilesWrapper2 = () => {
    if (filesWrapper2Class) return filesWrapper2Class;

    class FilesWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get content() {
        const target = this[TARGET];
        const value = target.content;
        const known = this[BRANCHES].content;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "content", value, getContentWrapper2);
      }
      set content(value) {
        this[TARGET].content = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(FilesWrapper2.prototype, makeMethod, {
      create: 3,
      delete: 3,
      list: 3,
      retrieve: 3,
    });

    return filesWrapper2Class = _wrapless.wrapperClass(FilesWrapper2);
  };

  let itemsWrapperClass;
  const getItemsWrapper = () => {
    if (itemsWrapperClass) return itemsWrapperClass;

    class ItemsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(ItemsWrapper.prototype, makeMethod, {
      create: 3,
      delete: 3,
      list: 3,
      retrieve: 3,
    });

    return itemsWrapperClass = _wrapless.wrapperClass(ItemsWrapper);
  };

  let runsWrapperClass;
  const getRunsWrapper = () => {
    if (runsWrapperClass) return runsWrapperClass;

    class RunsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get outputItems() {
        const target = this[TARGET];
        const value = target.outputItems;
        const known = this[BRANCHES].outputItems;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "outputItems", value, getOutputItemsWrapper);
      }
      set outputItems(value) {
        this[TARGET].outputItems = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(RunsWrapper.prototype, makeMethod, {
      cancel: 3,
      create: 3,
      delete: 3,
      list: 3,
      retrieve: 3,
    });

    return runsWrapperClass = _wrapless.wrapperClass(RunsWrapper);
  };

  let alphaWrapperClass;
  const getAlphaWrapper = () => {
    if (alphaWrapperClass) return alphaWrapperClass;

    class AlphaWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get graders() {
        const target = this[TARGET];
        const value = target.graders;
        const known = this[BRANCHES].graders;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "graders", value, getGradersWrapper);
      }
      set graders(value) {
        this[TARGET].graders = inward(this[HOOKS], value);
      }
    }

    return alphaWrapperClass = _wrapless.wrapperClass(AlphaWrapper);
  };

  let checkpointsWrapperClass;
  const getCheckpointsWrapper = () => {
    if (checkpointsWrapperClass) return checkpointsWrapperClass;

    class CheckpointsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get permissions() {
        const target = this[TARGET];
        const value = target.permissions;
        const known = this[BRANCHES].permissions;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "permissions", value, getPermissionsWrapper);
      }
      set permissions(value) {
        this[TARGET].permissions = inward(this[HOOKS], value);
      }
    }

    return checkpointsWrapperClass = _wrapless.wrapperClass(CheckpointsWrapper);
  };

  let jobsWrapperClass;
  const getJobsWrapper = () => {
    if (jobsWrapperClass) return jobsWrapperClass;

    class JobsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get checkpoints() {
        const target = this[TARGET];
        const value = target.checkpoints;
        const known = this[BRANCHES].checkpoints;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "checkpoints", value, getCheckpointsWrapper2);
      }
      set checkpoints(value) {
        this[TARGET].checkpoints = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(JobsWrapper.prototype, makeMethod, {
      cancel: 2,
      create: 2,
      list: 2,
      listEvents: 3,
      pause: 2,
      resume: 2,
      retrieve: 2,
    });

    return jobsWrapperClass = _wrapless.wrapperClass(JobsWrapper);
  };

  let callsWrapperClass;
  const getCallsWrapper = () => {
    if (callsWrapperClass) return callsWrapperClass;

    class CallsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(CallsWrapper.prototype, makeMethod, {
      accept: 3,
      hangup: 2,
      refer: 3,
      reject: 3,
    });

    return callsWrapperClass = _wrapless.wrapperClass(CallsWrapper);
  };

  let clientSecretsWrapperClass;
  const getClientSecretsWrapper = () => {
    if (clientSecretsWrapperClass) return clientSecretsWrapperClass;

    class ClientSecretsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(ClientSecretsWrapper.prototype, makeMethod, {
      create: 2,
    });

    return clientSecretsWrapperClass = _wrapless.wrapperClass(ClientSecretsWrapper);
  };

  let inputItemsWrapperClass;
  const getInputItemsWrapper = () => {
    if (inputItemsWrapperClass) return inputItemsWrapperClass;

    class InputItemsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(InputItemsWrapper.prototype, makeMethod, {
      list: 3,
    });

    return inputItemsWrapperClass = _wrapless.wrapperClass(InputItemsWrapper);
  };

  let inputTokensWrapperClass;
  const getInputTokensWrapper = () => {
    if (inputTokensWrapperClass) return inputTokensWrapperClass;

    class InputTokensWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(InputTokensWrapper.prototype, makeMethod, {
      count: 2,
    });

    return inputTokensWrapperClass = _wrapless.wrapperClass(InputTokensWrapper);
  };

  let contentWrapperClass;
  const getContentWrapper = () => {
    if (contentWrapperClass) return contentWrapperClass;

    class ContentWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(ContentWrapper.prototype, makeMethod, {
      retrieve: 2,
    });

    return contentWrapperClass = _wrapless.wrapperClass(ContentWrapper);
  };

  let versionsWrapperClass;
  const getVersionsWrapper = () => {
    if (versionsWrapperClass) return versionsWrapperClass;

    class VersionsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get content() {
        const target = this[TARGET];
        const value = target.content;
        const known = this[BRANCHES].content;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "content", value, getContentWrapper3);
      }
      set content(value) {
        this[TARGET].content = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(VersionsWrapper.prototype, makeMethod, {
      create: 3,
      delete: 3,
      list: 3,
      retrieve: 3,
    });

    return versionsWrapperClass = _wrapless.wrapperClass(VersionsWrapper);
  };

  let partsWrapperClass;
  const getPartsWrapper = () => {
    if (partsWrapperClass) return partsWrapperClass;

    class PartsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(PartsWrapper.prototype, makeMethod, {
      create: 3,
    });

    return partsWrapperClass = _wrapless.wrapperClass(PartsWrapper);
  };

  let fileBatchesWrapperClass;
  const getFileBatchesWrapper = () => {
    if (fileBatchesWrapperClass) return fileBatchesWrapperClass;

    class FileBatchesWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(FileBatchesWrapper.prototype, makeMethod, {
      cancel: 3,
      create: 3,
      createAndPoll: 3,
      listFiles: 3,
      poll: 3,
      retrieve: 3,
      uploadAndPoll: 3,
    });

    return fileBatchesWrapperClass = _wrapless.wrapperClass(FileBatchesWrapper);
  };

  let filesWrapper3Class;
  const getFilesWrapper3 = () => {
    if (filesWrapper3Class) return filesWrapper3Class;

    class FilesWrapper3 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(FilesWrapper3.prototype, makeMethod, {
      content: 3,
      create: 3,
      createAndPoll: 3,
      delete: 3,
      list: 3,
      poll: 3,
      retrieve: 3,
      update: 3,
      upload: 3,
      uploadAndPoll: 3,
    });

    return filesWrapper3Class = _wrapless.wrapperClass(FilesWrapper3);
  };

  let adminAPIKeysWrapperClass;
  const getAdminAPIKeysWrapper = () => {
    if (adminAPIKeysWrapperClass) return adminAPIKeysWrapperClass;

    class AdminAPIKeysWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(AdminAPIKeysWrapper.prototype, makeMethod, {
      create: 2,
      delete: 2,
      list: 2,
      retrieve: 2,
    });

    return adminAPIKeysWrapperClass = _wrapless.wrapperClass(AdminAPIKeysWrapper);
  };

  let auditLogsWrapperClass;
  const getAuditLogsWrapper = () => {
    if (auditLogsWrapperClass) return auditLogsWrapperClass;

    class AuditLogsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(AuditLogsWrapper.prototype, makeMethod, {
      list: 2,
    });

    return auditLogsWrapperClass = _wrapless.wrapperClass(AuditLogsWrapper);
  };

  let certificatesWrapperClass;
  const getCertificatesWrapper = () => {
    if (certificatesWrapperClass) return certificatesWrapperClass;

    class CertificatesWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(CertificatesWrapper.prototype, makeMethod, {
      activate: 2,
      create: 2,
      deactivate: 2,
      delete: 2,
      list: 2,
      retrieve: 3,
      update: 3,
    });

    return certificatesWrapperClass = _wrapless.wrapperClass(CertificatesWrapper);
  };

  let dataRetentionWrapperClass;
  const getDataRetentionWrapper = () => {
    if (dataRetentionWrapperClass) return dataRetentionWrapperClass;

    class DataRetentionWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(DataRetentionWrapper.prototype, makeMethod, {
      retrieve: 1,
      update: 2,
    });

    return dataRetentionWrapperClass = _wrapless.wrapperClass(DataRetentionWrapper);
  };

  let groupsWrapperClass;
  const getGroupsWrapper = () => {
    if (groupsWrapperClass) return groupsWrapperClass;

    class GroupsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get roles() {
        const target = this[TARGET];
        const value = target.roles;
        const known = this[BRANCHES].roles;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "roles", value, getRolesWrapper2);
      }
      set roles(value) {
        this[TARGET].roles = inward(this[HOOKS], value);
      }

      get users() {
        const target = this[TARGET];
        const value = target.users;
        const known = this[BRANCHES].users;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "users", value, getUsersWrapper2);
      }
      set users(value) {
        this[TARGET].users = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(GroupsWrapper.prototype, makeMethod, {
      create: 2,
      delete: 2,
      list: 2,
      retrieve: 2,
      update: 3,
    });

    return groupsWrapperClass = _wrapless.wrapperClass(GroupsWrapper);
  };

  let invitesWrapperClass;
  const getInvitesWrapper = () => {
    if (invitesWrapperClass) return invitesWrapperClass;

    class InvitesWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(InvitesWrapper.prototype, makeMethod, {
      create: 2,
      delete: 2,
      list: 2,
      retrieve: 2,
    });

    return invitesWrapperClass = _wrapless.wrapperClass(InvitesWrapper);
  };

  let projectsWrapperClass;
  const getProjectsWrapper = () => {
    if (projectsWrapperClass) return projectsWrapperClass;

    class ProjectsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get apiKeys() {
        const target = this[TARGET];
        const value = target.apiKeys;
        const known = this[BRANCHES].apiKeys;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "apiKeys", value, getAPIKeysWrapper);
      }
      set apiKeys(value) {
        this[TARGET].apiKeys = inward(this[HOOKS], value);
      }

      get certificates() {
        const target = this[TARGET];
        const value = target.certificates;
        const known = this[BRANCHES].certificates;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "certificates", value, getCertificatesWrapper2);
      }
      set certificates(value) {
        this[TARGET].certificates = inward(this[HOOKS], value);
      }

      get dataRetention() {
        const target = this[TARGET];
        const value = target.dataRetention;
        const known = this[BRANCHES].dataRetention;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "dataRetention", value, getDataRetentionWrapper2);
      }
      set dataRetention(value) {
        this[TARGET].dataRetention = inward(this[HOOKS], value);
      }

      get groups() {
        const target = this[TARGET];
        const value = target.groups;
        const known = this[BRANCHES].groups;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "groups", value, getGroupsWrapper2);
      }
      set groups(value) {
        this[TARGET].groups = inward(this[HOOKS], value);
      }

      get hostedToolPermissions() {
        const target = this[TARGET];
        const value = target.hostedToolPermissions;
        const known = this[BRANCHES].hostedToolPermissions;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "hostedToolPermissions", value, getHostedToolPermissionsWrapper);
      }
      set hostedToolPermissions(value) {
        this[TARGET].hostedToolPermissions = inward(this[HOOKS], value);
      }

      get modelPermissions() {
        const target = this[TARGET];
        const value = target.modelPermissions;
        const known = this[BRANCHES].modelPermissions;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "modelPermissions", value, getModelPermissionsWrapper);
      }
      set modelPermissions(value) {
        this[TARGET].modelPermissions = inward(this[HOOKS], value);
      }

      get rateLimits() {
        const target = this[TARGET];
        const value = target.rateLimits;
        const known = this[BRANCHES].rateLimits;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "rateLimits", value, getRateLimitsWrapper);
      }
      set rateLimits(value) {
        this[TARGET].rateLimits = inward(this[HOOKS], value);
      }

      get roles() {
        const target = this[TARGET];
        const value = target.roles;
        const known = this[BRANCHES].roles;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "roles", value, getRolesWrapper3);
      }
      set roles(value) {
        this[TARGET].roles = inward(this[HOOKS], value);
      }

      get serviceAccounts() {
        const target = this[TARGET];
        const value = target.serviceAccounts;
        const known = this[BRANCHES].serviceAccounts;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "serviceAccounts", value, getServiceAccountsWrapper);
      }
      set serviceAccounts(value) {
        this[TARGET].serviceAccounts = inward(this[HOOKS], value);
      }

      get spendAlerts() {
        const target = this[TARGET];
        const value = target.spendAlerts;
        const known = this[BRANCHES].spendAlerts;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "spendAlerts", value, getSpendAlertsWrapper2);
      }
      set spendAlerts(value) {
        this[TARGET].spendAlerts = inward(this[HOOKS], value);
      }

      get spendLimit() {
        const target = this[TARGET];
        const value = target.spendLimit;
        const known = this[BRANCHES].spendLimit;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "spendLimit", value, getSpendLimitWrapper2);
      }
      set spendLimit(value) {
        this[TARGET].spendLimit = inward(this[HOOKS], value);
      }

      get users() {
        const target = this[TARGET];
        const value = target.users;
        const known = this[BRANCHES].users;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "users", value, getUsersWrapper3);
      }
      set users(value) {
        this[TARGET].users = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(ProjectsWrapper.prototype, makeMethod, {
      archive: 2,
      create: 2,
      list: 2,
      retrieve: 2,
      update: 3,
    });

    return projectsWrapperClass = _wrapless.wrapperClass(ProjectsWrapper);
  };

  let rolesWrapperClass;
  const getRolesWrapper = () => {
    if (rolesWrapperClass) return rolesWrapperClass;

    class RolesWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(RolesWrapper.prototype, makeMethod, {
      create: 2,
      delete: 2,
      list: 2,
      retrieve: 2,
      update: 3,
    });

    return rolesWrapperClass = _wrapless.wrapperClass(RolesWrapper);
  };

  let spendAlertsWrapperClass;
  const getSpendAlertsWrapper = () => {
    if (spendAlertsWrapperClass) return spendAlertsWrapperClass;

    class SpendAlertsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(SpendAlertsWrapper.prototype, makeMethod, {
      create: 2,
      delete: 2,
      list: 2,
      retrieve: 2,
      update: 3,
    });

    return spendAlertsWrapperClass = _wrapless.wrapperClass(SpendAlertsWrapper);
  };

  let spendLimitWrapperClass;
  const getSpendLimitWrapper = () => {
    if (spendLimitWrapperClass) return spendLimitWrapperClass;

    class SpendLimitWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(SpendLimitWrapper.prototype, makeMethod, {
      delete: 1,
      retrieve: 1,
      update: 2,
    });

    return spendLimitWrapperClass = _wrapless.wrapperClass(SpendLimitWrapper);
  };

  let usageWrapperClass;
  const getUsageWrapper = () => {
    if (usageWrapperClass) return usageWrapperClass;

    class UsageWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(UsageWrapper.prototype, makeMethod, {
      audioSpeeches: 2,
      audioTranscriptions: 2,
      codeInterpreterSessions: 2,
      completions: 2,
      costs: 2,
      embeddings: 2,
      fileSearchCalls: 2,
      images: 2,
      moderations: 2,
      vectorStores: 2,
      webSearchCalls: 2,
    });

    return usageWrapperClass = _wrapless.wrapperClass(UsageWrapper);
  };

  let usersWrapperClass;
  const getUsersWrapper = () => {
    if (usersWrapperClass) return usersWrapperClass;

    class UsersWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get roles() {
        const target = this[TARGET];
        const value = target.roles;
        const known = this[BRANCHES].roles;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "roles", value, getRolesWrapper4);
      }
      set roles(value) {
        this[TARGET].roles = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(UsersWrapper.prototype, makeMethod, {
      delete: 2,
      list: 2,
      retrieve: 2,
      update: 3,
    });

    return usersWrapperClass = _wrapless.wrapperClass(UsersWrapper);
  };

  let sessionsWrapperClass;
  const getSessionsWrapper = () => {
    if (sessionsWrapperClass) return sessionsWrapperClass;

    class SessionsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(SessionsWrapper.prototype, makeMethod, {
      cancel: 2,
      create: 2,
    });

    return sessionsWrapperClass = _wrapless.wrapperClass(SessionsWrapper);
  };

  let threadsWrapper2Class;
  const getThreadsWrapper2 = () => {
    if (threadsWrapper2Class) return threadsWrapper2Class;

    class ThreadsWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(ThreadsWrapper2.prototype, makeMethod, {
      delete: 2,
      list: 2,
      listItems: 3,
      retrieve: 2,
    });

    return threadsWrapper2Class = _wrapless.wrapperClass(ThreadsWrapper2);
  };

  let sessionsWrapper2Class;
  const getSessionsWrapper2 = () => {
    if (sessionsWrapper2Class) return sessionsWrapper2Class;

    class SessionsWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(SessionsWrapper2.prototype, makeMethod, {
      create: 2,
    });

    return sessionsWrapper2Class = _wrapless.wrapperClass(SessionsWrapper2);
  };

  let transcriptionSessionsWrapperClass;
  const getTranscriptionSessionsWrapper = () => {
    if (transcriptionSessionsWrapperClass) return transcriptionSessionsWrapperClass;

    class TranscriptionSessionsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(TranscriptionSessionsWrapper.prototype, makeMethod, {
      create: 2,
    });

    return transcriptionSessionsWrapperClass = _wrapless.wrapperClass(TranscriptionSessionsWrapper);
  };

  let inputItemsWrapper2Class;
  const getInputItemsWrapper2 = () => {
    if (inputItemsWrapper2Class) return inputItemsWrapper2Class;

    class InputItemsWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(InputItemsWrapper2.prototype, makeMethod, {
      list: 3,
    });

    return inputItemsWrapper2Class = _wrapless.wrapperClass(InputItemsWrapper2);
  };

  let inputTokensWrapper2Class;
  const getInputTokensWrapper2 = () => {
    if (inputTokensWrapper2Class) return inputTokensWrapper2Class;

    class InputTokensWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(InputTokensWrapper2.prototype, makeMethod, {
      count: 2,
    });

    return inputTokensWrapper2Class = _wrapless.wrapperClass(InputTokensWrapper2);
  };

  let messagesWrapperClass;
  const getMessagesWrapper = () => {
    if (messagesWrapperClass) return messagesWrapperClass;

    class MessagesWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(MessagesWrapper.prototype, makeMethod, {
      create: 3,
      delete: 3,
      list: 3,
      retrieve: 3,
      update: 3,
    });

    return messagesWrapperClass = _wrapless.wrapperClass(MessagesWrapper);
  };

  let runsWrapper2Class;
  const getRunsWrapper2 = () => {
    if (runsWrapper2Class) return runsWrapper2Class;

    class RunsWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get steps() {
        const target = this[TARGET];
        const value = target.steps;
        const known = this[BRANCHES].steps;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "steps", value, getStepsWrapper);
      }
      set steps(value) {
        this[TARGET].steps = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(RunsWrapper2.prototype, makeMethod, {
      cancel: 3,
      create: 3,
      createAndPoll: 3,
      createAndStream: 3,
      list: 3,
      poll: 3,
      retrieve: 3,
      stream: 3,
      submitToolOutputs: 3,
      submitToolOutputsAndPoll: 3,
      submitToolOutputsStream: 3,
      update: 3,
    });

    return runsWrapper2Class = _wrapless.wrapperClass(RunsWrapper2);
  };

  let messagesWrapper2Class;
  const getMessagesWrapper2 = () => {
    if (messagesWrapper2Class) return messagesWrapper2Class;

    class MessagesWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(MessagesWrapper2.prototype, makeMethod, {
      list: 3,
    });

    return messagesWrapper2Class = _wrapless.wrapperClass(MessagesWrapper2);
  };

  let contentWrapper2Class;
  const getContentWrapper2 = () => {
    if (contentWrapper2Class) return contentWrapper2Class;

    class ContentWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(ContentWrapper2.prototype, makeMethod, {
      retrieve: 3,
    });

    return contentWrapper2Class = _wrapless.wrapperClass(ContentWrapper2);
  };

  let outputItemsWrapperClass;
  const getOutputItemsWrapper = () => {
    if (outputItemsWrapperClass) return outputItemsWrapperClass;

    class OutputItemsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(OutputItemsWrapper.prototype, makeMethod, {
      list: 3,
      retrieve: 3,
    });

    return outputItemsWrapperClass = _wrapless.wrapperClass(OutputItemsWrapper);
  };

  let gradersWrapperClass;
  const getGradersWrapper = () => {
    if (gradersWrapperClass) return gradersWrapperClass;

    class GradersWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(GradersWrapper.prototype, makeMethod, {
      run: 2,
      validate: 2,
    });

    return gradersWrapperClass = _wrapless.wrapperClass(GradersWrapper);
  };

  let permissionsWrapperClass;
  const getPermissionsWrapper = () => {
    if (permissionsWrapperClass) return permissionsWrapperClass;

    class PermissionsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(PermissionsWrapper.prototype, makeMethod, {
      create: 3,
      delete: 3,
      list: 3,
      retrieve: 3,
    });

    return permissionsWrapperClass = _wrapless.wrapperClass(PermissionsWrapper);
  };

  let checkpointsWrapper2Class;
  const getCheckpointsWrapper2 = () => {
    if (checkpointsWrapper2Class) return checkpointsWrapper2Class;

    class CheckpointsWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(CheckpointsWrapper2.prototype, makeMethod, {
      list: 3,
    });

    return checkpointsWrapper2Class = _wrapless.wrapperClass(CheckpointsWrapper2);
  };

  let contentWrapper3Class;
  const getContentWrapper3 = () => {
    if (contentWrapper3Class) return contentWrapper3Class;

    class ContentWrapper3 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(ContentWrapper3.prototype, makeMethod, {
      retrieve: 3,
    });

    return contentWrapper3Class = _wrapless.wrapperClass(ContentWrapper3);
  };

  let rolesWrapper2Class;
  const getRolesWrapper2 = () => {
    if (rolesWrapper2Class) return rolesWrapper2Class;

    class RolesWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(RolesWrapper2.prototype, makeMethod, {
      create: 3,
      delete: 3,
      list: 3,
      retrieve: 3,
    });

    return rolesWrapper2Class = _wrapless.wrapperClass(RolesWrapper2);
  };

  let usersWrapper2Class;
  const getUsersWrapper2 = () => {
    if (usersWrapper2Class) return usersWrapper2Class;

    class UsersWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(UsersWrapper2.prototype, makeMethod, {
      create: 3,
      delete: 3,
      list: 3,
      retrieve: 3,
    });

    return usersWrapper2Class = _wrapless.wrapperClass(UsersWrapper2);
  };

  let apiKeysWrapperClass;
  const getAPIKeysWrapper = () => {
    if (apiKeysWrapperClass) return apiKeysWrapperClass;

    class APIKeysWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(APIKeysWrapper.prototype, makeMethod, {
      delete: 3,
      list: 3,
      retrieve: 3,
    });

    return apiKeysWrapperClass = _wrapless.wrapperClass(APIKeysWrapper);
  };

  let certificatesWrapper2Class;
  const getCertificatesWrapper2 = () => {
    if (certificatesWrapper2Class) return certificatesWrapper2Class;

    class CertificatesWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(CertificatesWrapper2.prototype, makeMethod, {
      activate: 3,
      deactivate: 3,
      list: 3,
    });

    return certificatesWrapper2Class = _wrapless.wrapperClass(CertificatesWrapper2);
  };

  let dataRetentionWrapper2Class;
  const getDataRetentionWrapper2 = () => {
    if (dataRetentionWrapper2Class) return dataRetentionWrapper2Class;

    class DataRetentionWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(DataRetentionWrapper2.prototype, makeMethod, {
      retrieve: 2,
      update: 3,
    });

    return dataRetentionWrapper2Class = _wrapless.wrapperClass(DataRetentionWrapper2);
  };

  let groupsWrapper2Class;
  const getGroupsWrapper2 = () => {
    if (groupsWrapper2Class) return groupsWrapper2Class;

    class GroupsWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get roles() {
        const target = this[TARGET];
        const value = target.roles;
        const known = this[BRANCHES].roles;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "roles", value, getRolesWrapper5);
      }
      set roles(value) {
        this[TARGET].roles = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(GroupsWrapper2.prototype, makeMethod, {
      create: 3,
      delete: 3,
      list: 3,
      retrieve: 3,
    });

    return groupsWrapper2Class = _wrapless.wrapperClass(GroupsWrapper2);
  };

  let hostedToolPermissionsWrapperClass;
  const getHostedToolPermissionsWrapper = () => {
    if (hostedToolPermissionsWrapperClass) return hostedToolPermissionsWrapperClass;

    class HostedToolPermissionsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(HostedToolPermissionsWrapper.prototype, makeMethod, {
      retrieve: 2,
      update: 3,
    });

    return hostedToolPermissionsWrapperClass = _wrapless.wrapperClass(HostedToolPermissionsWrapper);
  };

  let modelPermissionsWrapperClass;
  const getModelPermissionsWrapper = () => {
    if (modelPermissionsWrapperClass) return modelPermissionsWrapperClass;

    class ModelPermissionsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(ModelPermissionsWrapper.prototype, makeMethod, {
      delete: 2,
      retrieve: 2,
      update: 3,
    });

    return modelPermissionsWrapperClass = _wrapless.wrapperClass(ModelPermissionsWrapper);
  };

  let rateLimitsWrapperClass;
  const getRateLimitsWrapper = () => {
    if (rateLimitsWrapperClass) return rateLimitsWrapperClass;

    class RateLimitsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(RateLimitsWrapper.prototype, makeMethod, {
      listRateLimits: 3,
      updateRateLimit: 3,
    });

    return rateLimitsWrapperClass = _wrapless.wrapperClass(RateLimitsWrapper);
  };

  let rolesWrapper3Class;
  const getRolesWrapper3 = () => {
    if (rolesWrapper3Class) return rolesWrapper3Class;

    class RolesWrapper3 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(RolesWrapper3.prototype, makeMethod, {
      create: 3,
      delete: 3,
      list: 3,
      retrieve: 3,
      update: 3,
    });

    return rolesWrapper3Class = _wrapless.wrapperClass(RolesWrapper3);
  };

  let serviceAccountsWrapperClass;
  const getServiceAccountsWrapper = () => {
    if (serviceAccountsWrapperClass) return serviceAccountsWrapperClass;

    class ServiceAccountsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get apiKeys() {
        const target = this[TARGET];
        const value = target.apiKeys;
        const known = this[BRANCHES].apiKeys;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "apiKeys", value, getAPIKeysWrapper2);
      }
      set apiKeys(value) {
        this[TARGET].apiKeys = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(ServiceAccountsWrapper.prototype, makeMethod, {
      create: 3,
      delete: 3,
      list: 3,
      retrieve: 3,
      update: 3,
    });

    return serviceAccountsWrapperClass = _wrapless.wrapperClass(ServiceAccountsWrapper);
  };

  let spendAlertsWrapper2Class;
  const getSpendAlertsWrapper2 = () => {
    if (spendAlertsWrapper2Class) return spendAlertsWrapper2Class;

    class SpendAlertsWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(SpendAlertsWrapper2.prototype, makeMethod, {
      create: 3,
      delete: 3,
      list: 3,
      retrieve: 3,
      update: 3,
    });

    return spendAlertsWrapper2Class = _wrapless.wrapperClass(SpendAlertsWrapper2);
  };

  let spendLimitWrapper2Class;
  const getSpendLimitWrapper2 = () => {
    if (spendLimitWrapper2Class) return spendLimitWrapper2Class;

    class SpendLimitWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(SpendLimitWrapper2.prototype, makeMethod, {
      delete: 2,
      retrieve: 2,
      update: 3,
    });

    return spendLimitWrapper2Class = _wrapless.wrapperClass(SpendLimitWrapper2);
  };

  let usersWrapper3Class;
  const getUsersWrapper3 = () => {
    if (usersWrapper3Class) return usersWrapper3Class;

    class UsersWrapper3 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get roles() {
        const target = this[TARGET];
        const value = target.roles;
        const known = this[BRANCHES].roles;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "roles", value, getRolesWrapper6);
      }
      set roles(value) {
        this[TARGET].roles = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(UsersWrapper3.prototype, makeMethod, {
      create: 3,
      delete: 3,
      list: 3,
      retrieve: 3,
      update: 3,
    });

    return usersWrapper3Class = _wrapless.wrapperClass(UsersWrapper3);
  };

  let rolesWrapper4Class;
  const getRolesWrapper4 = () => {
    if (rolesWrapper4Class) return rolesWrapper4Class;

    class RolesWrapper4 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(RolesWrapper4.prototype, makeMethod, {
      create: 3,
      delete: 3,
      list: 3,
      retrieve: 3,
    });

    return rolesWrapper4Class = _wrapless.wrapperClass(RolesWrapper4);
  };

  let stepsWrapperClass;
  const getStepsWrapper = () => {
    if (stepsWrapperClass) return stepsWrapperClass;

    class StepsWrapper {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(StepsWrapper.prototype, makeMethod, {
      list: 3,
      retrieve: 3,
    });

    return stepsWrapperClass = _wrapless.wrapperClass(StepsWrapper);
  };

  let rolesWrapper5Class;
  const getRolesWrapper5 = () => {
    if (rolesWrapper5Class) return rolesWrapper5Class;

    class RolesWrapper5 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(RolesWrapper5.prototype, makeMethod, {
      create: 3,
      delete: 3,
      list: 3,
      retrieve: 3,
    });

    return rolesWrapper5Class = _wrapless.wrapperClass(RolesWrapper5);
  };

  let apiKeysWrapper2Class;
  const getAPIKeysWrapper2 = () => {
    if (apiKeysWrapper2Class) return apiKeysWrapper2Class;

    class APIKeysWrapper2 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(APIKeysWrapper2.prototype, makeMethod, {
      create: 3,
    });

    return apiKeysWrapper2Class = _wrapless.wrapperClass(APIKeysWrapper2);
  };

  let rolesWrapper6Class;
  const getRolesWrapper6 = () => {
    if (rolesWrapper6Class) return rolesWrapper6Class;

    class RolesWrapper6 {
      get _client() {
        const target = this[TARGET];
        return swapInTree(target._client, target, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineMethods(RolesWrapper6.prototype, makeMethod, {
      create: 3,
      delete: 3,
      list: 3,
      retrieve: 3,
    });

    return rolesWrapper6Class = _wrapless.wrapperClass(RolesWrapper6);
  };

  class OpenAIWrapper {
    get _makeAbort() {
      const target = this[TARGET];
      return swapInTree(target._makeAbort, target, this);
    }
    set _makeAbort(value) {
      this[TARGET]._makeAbort = inward(this[HOOKS], value);
    }

    get _options() {
      const target = this[TARGET];
      return swapInTree(target._options, target, this);
    }
    set _options(value) {
      this[TARGET]._options = inward(this[HOOKS], value);
    }

    get _provider() {
      const target = this[TARGET];
      return swapInTree(target._provider, target, this);
    }
    set _provider(value) {
      this[TARGET]._provider = inward(this[HOOKS], value);
    }

    get _workloadIdentityAuth() {
      const target = this[TARGET];
      return swapInTree(target._workloadIdentityAuth, target, this);
    }
    set _workloadIdentityAuth(value) {
      this[TARGET]._workloadIdentityAuth = inward(this[HOOKS], value);
    }

    get admin() {
      const target = this[TARGET];
      const value = target.admin;
      const known = this[BRANCHES].admin;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "admin", value, getAdminWrapper);
    }
    set admin(value) {
      this[TARGET].admin = inward(this[HOOKS], value);
    }

    get adminAPIKey() {
      return this[TARGET].adminAPIKey;
    }
    set adminAPIKey(value) {
      this[TARGET].adminAPIKey = value;
    }

    get apiKey() {
      return this[TARGET].apiKey;
    }
    set apiKey(value) {
      this[TARGET].apiKey = value;
    }

    get audio() {
      const target = this[TARGET];
      const value = target.audio;
      const known = this[BRANCHES].audio;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "audio", value, getAudioWrapper);
    }
    set audio(value) {
      this[TARGET].audio = inward(this[HOOKS], value);
    }

    get baseURL() {
      return this[TARGET].baseURL;
    }
    set baseURL(value) {
      this[TARGET].baseURL = value;
    }

    get batches() {
      const target = this[TARGET];
      const value = target.batches;
      const known = this[BRANCHES].batches;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "batches", value, getBatchesWrapper);
    }
    set batches(value) {
      this[TARGET].batches = inward(this[HOOKS], value);
    }

    get beta() {
      const target = this[TARGET];
      const value = target.beta;
      const known = this[BRANCHES].beta;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "beta", value, getBetaWrapper);
    }
    set beta(value) {
      this[TARGET].beta = inward(this[HOOKS], value);
    }

    get buildBody() {
      const target = this[TARGET];
      return swapInTree(target.buildBody, target, this);
    }
    set buildBody(value) {
      this[TARGET].buildBody = inward(this[HOOKS], value);
    }

    get buildHeaders() {
      const target = this[TARGET];
      return swapInTree(target.buildHeaders, target, this);
    }
    set buildHeaders(value) {
      this[TARGET].buildHeaders = inward(this[HOOKS], value);
    }

    get calculateDefaultRetryTimeoutMillis() {
      const target = this[TARGET];
      return swapInTree(target.calculateDefaultRetryTimeoutMillis, target, this);
    }
    set calculateDefaultRetryTimeoutMillis(value) {
      this[TARGET].calculateDefaultRetryTimeoutMillis = inward(this[HOOKS], value);
    }

    get chat() {
      const target = this[TARGET];
      const value = target.chat;
      const known = this[BRANCHES].chat;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "chat", value, getChatWrapper);
    }
    set chat(value) {
      this[TARGET].chat = inward(this[HOOKS], value);
    }

    get completions() {
      const target = this[TARGET];
      const value = target.completions;
      const known = this[BRANCHES].completions;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "completions", value, getCompletionsWrapper);
    }
    set completions(value) {
      this[TARGET].completions = inward(this[HOOKS], value);
    }

    get containers() {
      const target = this[TARGET];
      const value = target.containers;
      const known = this[BRANCHES].containers;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "containers", value, getContainersWrapper);
    }
    set containers(value) {
      this[TARGET].containers = inward(this[HOOKS], value);
    }

    get conversations() {
      const target = this[TARGET];
      const value = target.conversations;
      const known = this[BRANCHES].conversations;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "conversations", value, getConversationsWrapper);
    }
    set conversations(value) {
      this[TARGET].conversations = inward(this[HOOKS], value);
    }

    get embeddings() {
      const target = this[TARGET];
      const value = target.embeddings;
      const known = this[BRANCHES].embeddings;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "embeddings", value, getEmbeddingsWrapper);
    }
    set embeddings(value) {
      this[TARGET].embeddings = inward(this[HOOKS], value);
    }

    get evals() {
      const target = this[TARGET];
      const value = target.evals;
      const known = this[BRANCHES].evals;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "evals", value, getEvalsWrapper);
    }
    set evals(value) {
      this[TARGET].evals = inward(this[HOOKS], value);
    }

    get fetch() {
      const target = this[TARGET];
      return swapInTree(target.fetch, target, this);
    }
    set fetch(value) {
      this[TARGET].fetch = inward(this[HOOKS], value);
    }

    get fetchOptions() {
      const target = this[TARGET];
      const value = target.fetchOptions;
      const known = this[BRANCHES].fetchOptions;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "fetchOptions", value);
    }
    set fetchOptions(value) {
      this[TARGET].fetchOptions = inward(this[HOOKS], value);
    }

    get files() {
      const target = this[TARGET];
      const value = target.files;
      const known = this[BRANCHES].files;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "files", value, getFilesWrapper);
    }
    set files(value) {
      this[TARGET].files = inward(this[HOOKS], value);
    }

    get fineTuning() {
      const target = this[TARGET];
      const value = target.fineTuning;
      const known = this[BRANCHES].fineTuning;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "fineTuning", value, getFineTuningWrapper);
    }
    set fineTuning(value) {
      this[TARGET].fineTuning = inward(this[HOOKS], value);
    }

    get getUserAgent() {
      const target = this[TARGET];
      return swapInTree(target.getUserAgent, target, this);
    }
    set getUserAgent(value) {
      this[TARGET].getUserAgent = inward(this[HOOKS], value);
    }

    get graders() {
      const target = this[TARGET];
      return swapInTree(target.graders, target, this);
    }
    set graders(value) {
      this[TARGET].graders = inward(this[HOOKS], value);
    }

    get idempotencyHeader() {
      return this[TARGET].idempotencyHeader;
    }
    set idempotencyHeader(value) {
      this[TARGET].idempotencyHeader = value;
    }

    get images() {
      const target = this[TARGET];
      const value = target.images;
      const known = this[BRANCHES].images;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "images", value, getImagesWrapper);
    }
    set images(value) {
      this[TARGET].images = inward(this[HOOKS], value);
    }

    get logLevel() {
      return this[TARGET].logLevel;
    }
    set logLevel(value) {
      this[TARGET].logLevel = value;
    }

    get logger() {
      const target = this[TARGET];
      const value = target.logger;
      const known = this[BRANCHES].logger;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "logger", value, getLoggerWrapper);
    }
    set logger(value) {
      this[TARGET].logger = inward(this[HOOKS], value);
    }

    get makeRequest() {
      const target = this[TARGET];
      return swapInTree(target.makeRequest, target, this);
    }
    set makeRequest(value) {
      this[TARGET].makeRequest = inward(this[HOOKS], value);
    }

    get maxRetries() {
      return this[TARGET].maxRetries;
    }
    set maxRetries(value) {
      this[TARGET].maxRetries = value;
    }

    get methodRequest() {
      const target = this[TARGET];
      return swapInTree(target.methodRequest, target, this);
    }
    set methodRequest(value) {
      this[TARGET].methodRequest = inward(this[HOOKS], value);
    }

    get models() {
      const target = this[TARGET];
      const value = target.models;
      const known = this[BRANCHES].models;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "models", value, getModelsWrapper);
    }
    set models(value) {
      this[TARGET].models = inward(this[HOOKS], value);
    }

    get moderations() {
      const target = this[TARGET];
      const value = target.moderations;
      const known = this[BRANCHES].moderations;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "moderations", value, getModerationsWrapper);
    }
    set moderations(value) {
      this[TARGET].moderations = inward(this[HOOKS], value);
    }

    get organization() {
      return this[TARGET].organization;
    }
    set organization(value) {
      this[TARGET].organization = value;
    }

    get project() {
      return this[TARGET].project;
    }
    set project(value) {
      this[TARGET].project = value;
    }

    get realtime() {
      const target = this[TARGET];
      const value = target.realtime;
      const known = this[BRANCHES].realtime;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "realtime", value, getRealtimeWrapper);
    }
    set realtime(value) {
      this[TARGET].realtime = inward(this[HOOKS], value);
    }

    get responses() {
      const target = this[TARGET];
      const value = target.responses;
      const known = this[BRANCHES].responses;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "responses", value, getResponsesWrapper);
    }
    set responses(value) {
      this[TARGET].responses = inward(this[HOOKS], value);
    }

    get retryRequest() {
      const target = this[TARGET];
      return swapInTree(target.retryRequest, target, this);
    }
    set retryRequest(value) {
      this[TARGET].retryRequest = inward(this[HOOKS], value);
    }

    get shouldRetry() {
      const target = this[TARGET];
      return swapInTree(target.shouldRetry, target, this);
    }
    set shouldRetry(value) {
      this[TARGET].shouldRetry = inward(this[HOOKS], value);
    }

    get skills() {
      const target = this[TARGET];
      const value = target.skills;
      const known = this[BRANCHES].skills;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "skills", value, getSkillsWrapper);
    }
    set skills(value) {
      this[TARGET].skills = inward(this[HOOKS], value);
    }

    get timeout() {
      return this[TARGET].timeout;
    }
    set timeout(value) {
      this[TARGET].timeout = value;
    }

    get uploads() {
      const target = this[TARGET];
      const value = target.uploads;
      const known = this[BRANCHES].uploads;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "uploads", value, getUploadsWrapper);
    }
    set uploads(value) {
      this[TARGET].uploads = inward(this[HOOKS], value);
    }

    get vectorStores() {
      const target = this[TARGET];
      const value = target.vectorStores;
      const known = this[BRANCHES].vectorStores;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "vectorStores", value, getVectorStoresWrapper);
    }
    set vectorStores(value) {
      this[TARGET].vectorStores = inward(this[HOOKS], value);
    }

    get videos() {
      const target = this[TARGET];
      const value = target.videos;
      const known = this[BRANCHES].videos;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "videos", value, getVideosWrapper);
    }
    set videos(value) {
      this[TARGET].videos = inward(this[HOOKS], value);
    }

    get webhookSecret() {
      return this[TARGET].webhookSecret;
    }
    set webhookSecret(value) {
      this[TARGET].webhookSecret = value;
    }

    get webhooks() {
      const target = this[TARGET];
      const value = target.webhooks;
      const known = this[BRANCHES].webhooks;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "webhooks", value, getWebhooksWrapper);
    }
    set webhooks(value) {
      this[TARGET].webhooks = inward(this[HOOKS], value);
    }
  }

  _wrapless.defineMethods(OpenAIWrapper.prototype, makeMethod, {
    _callApiKey: 0,
    adminAPIKeyAuth: 1,
    authHeaders: 2,
    bearerAuth: 1,
    buildRequest: 2,
    defaultQuery: 0,
    delete: 2,
    fetchWithAuth: 5,
    fetchWithTimeout: 4,
    get: 2,
    getAPIList: 3,
    makeStatusError: 4,
    patch: 2,
    post: 2,
    prepareOptions: 1,
    prepareRequest: 2,
    put: 2,
    request: 2,
    requestAPIList: 2,
    validateHeaders: 2,
    withOptions: 1,
  });
  _wrapless.defineMethods(OpenAIWrapper.prototype, makeMethod2, {
    buildURL: 3,
    defaultIdempotencyKey: 0,
    stringifyQuery: 1,
  });

  return _wrapless.wrapperClass(OpenAIWrapper);
};
