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
  const checked = _wrapless.takeHooks(options, {
    lacks: ["bind"], watch: _wrapless.watchOutcome, defaults: _wrapless.INSTRUMENT_DEFAULTS,
  });
  return _wrapless.openWrapper(openAIWrapperClass ??= defineOpenAIWrapper(), target, checked, true);
}

function defineOpenAIWrapper() {
  const TARGET = _wrapless.TARGET;
  const swapInTree = _wrapless.swapInTree;
  const inward = _wrapless.inward;
  const HOOKS = _wrapless.HOOKS;
  const BRANCHES = _wrapless.BRANCHES;
  const readBranch = _wrapless.readBranch;
  const BOUND = _wrapless.BOUND;
  const PATH = _wrapless.PATH;
  const allInward = _wrapless.allInward;
  const applyTo = _wrapless.applyTo;
  const settle = _wrapless.settle;
  const isPending = _wrapless.isPending;

  const aroundDebug = (call, pin, level, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return pin.method
        ? applyTo(pin.method, call.target, allInward(level, passed))
        : passed.length === 1
          ? call.target.debug(passed[0])
          : call.target.debug(...allInward(level, passed));
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundError = (call, pin, level, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return pin.method
        ? applyTo(pin.method, call.target, allInward(level, passed))
        : passed.length === 1
          ? call.target.error(passed[0])
          : call.target.error(...allInward(level, passed));
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundInfo = (call, pin, level, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return pin.method
        ? applyTo(pin.method, call.target, allInward(level, passed))
        : passed.length === 1
          ? call.target.info(passed[0])
          : call.target.info(...allInward(level, passed));
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundWarn = (call, pin, level, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return pin.method
        ? applyTo(pin.method, call.target, allInward(level, passed))
        : passed.length === 1
          ? call.target.warn(passed[0])
          : call.target.warn(...allInward(level, passed));
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  let adminWrapperClass;
  const getAdminWrapper = () => {
    if (adminWrapperClass) return adminWrapperClass;

    class AdminWrapper {
      get _client() {
        const admin = this[TARGET];
        return swapInTree(admin._client, admin, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get organization() {
        const admin = this[TARGET];
        const value = admin.organization;
        const known = this[BRANCHES].organization;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, admin, "organization", value, getOrganizationWrapper);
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
        const audio = this[TARGET];
        return swapInTree(audio._client, audio, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get speech() {
        const audio = this[TARGET];
        const value = audio.speech;
        const known = this[BRANCHES].speech;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, audio, "speech", value, getSpeechWrapper);
      }
      set speech(value) {
        this[TARGET].speech = inward(this[HOOKS], value);
      }

      get transcriptions() {
        const audio = this[TARGET];
        const value = audio.transcriptions;
        const known = this[BRANCHES].transcriptions;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, audio, "transcriptions", value, getTranscriptionsWrapper);
      }
      set transcriptions(value) {
        this[TARGET].transcriptions = inward(this[HOOKS], value);
      }

      get translations() {
        const audio = this[TARGET];
        const value = audio.translations;
        const known = this[BRANCHES].translations;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, audio, "translations", value, getTranslationsWrapper);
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
        const batches = this[TARGET];
        return swapInTree(batches._client, batches, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(BatchesWrapper, {}, { cancel: 2, create: 2, list: 2, retrieve: 2 });
    return batchesWrapperClass = _wrapless.wrapperClass(BatchesWrapper);
  };

  let betaWrapperClass;
  const getBetaWrapper = () => {
    if (betaWrapperClass) return betaWrapperClass;

    class BetaWrapper {
      get _client() {
        const beta = this[TARGET];
        return swapInTree(beta._client, beta, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get assistants() {
        const beta = this[TARGET];
        const value = beta.assistants;
        const known = this[BRANCHES].assistants;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, beta, "assistants", value, getAssistantsWrapper);
      }
      set assistants(value) {
        this[TARGET].assistants = inward(this[HOOKS], value);
      }

      get chatkit() {
        const beta = this[TARGET];
        const value = beta.chatkit;
        const known = this[BRANCHES].chatkit;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, beta, "chatkit", value, getChatKitWrapper);
      }
      set chatkit(value) {
        this[TARGET].chatkit = inward(this[HOOKS], value);
      }

      get realtime() {
        const beta = this[TARGET];
        const value = beta.realtime;
        const known = this[BRANCHES].realtime;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, beta, "realtime", value, getRealtimeWrapper);
      }
      set realtime(value) {
        this[TARGET].realtime = inward(this[HOOKS], value);
      }

      get responses() {
        const beta = this[TARGET];
        const value = beta.responses;
        const known = this[BRANCHES].responses;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, beta, "responses", value, getResponsesWrapper);
      }
      set responses(value) {
        this[TARGET].responses = inward(this[HOOKS], value);
      }

      get threads() {
        const beta = this[TARGET];
        const value = beta.threads;
        const known = this[BRANCHES].threads;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, beta, "threads", value, getThreadsWrapper);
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
        const chat = this[TARGET];
        return swapInTree(chat._client, chat, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get completions() {
        const chat = this[TARGET];
        const value = chat.completions;
        const known = this[BRANCHES].completions;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, chat, "completions", value, getCompletionsWrapper);
      }
      set completions(value) {
        this[TARGET].completions = inward(this[HOOKS], value);
      }
    }

    return chatWrapperClass = _wrapless.wrapperClass(ChatWrapper);
  };

  let completionsWrapperClass;
  const getCompletionsWrapper2 = () => {
    if (completionsWrapperClass) return completionsWrapperClass;

    class CompletionsWrapper {
      get _client() {
        const completions = this[TARGET];
        return swapInTree(completions._client, completions, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(CompletionsWrapper, {}, { create: 2 });
    return completionsWrapperClass = _wrapless.wrapperClass(CompletionsWrapper);
  };

  let containersWrapperClass;
  const getContainersWrapper = () => {
    if (containersWrapperClass) return containersWrapperClass;

    class ContainersWrapper {
      get _client() {
        const containers = this[TARGET];
        return swapInTree(containers._client, containers, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get files() {
        const containers = this[TARGET];
        const value = containers.files;
        const known = this[BRANCHES].files;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, containers, "files", value, getFilesWrapper);
      }
      set files(value) {
        this[TARGET].files = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(ContainersWrapper, {}, { create: 2, delete: 2, list: 2, retrieve: 2 });
    return containersWrapperClass = _wrapless.wrapperClass(ContainersWrapper);
  };

  let conversationsWrapperClass;
  const getConversationsWrapper = () => {
    if (conversationsWrapperClass) return conversationsWrapperClass;

    class ConversationsWrapper {
      get _client() {
        const conversations = this[TARGET];
        return swapInTree(conversations._client, conversations, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get items() {
        const conversations = this[TARGET];
        const value = conversations.items;
        const known = this[BRANCHES].items;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, conversations, "items", value, getItemsWrapper);
      }
      set items(value) {
        this[TARGET].items = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(ConversationsWrapper, {}, { create: 2, delete: 2, retrieve: 2, update: 3 });
    return conversationsWrapperClass = _wrapless.wrapperClass(ConversationsWrapper);
  };

  let embeddingsWrapperClass;
  const getEmbeddingsWrapper = () => {
    if (embeddingsWrapperClass) return embeddingsWrapperClass;

    class EmbeddingsWrapper {
      get _client() {
        const embeddings = this[TARGET];
        return swapInTree(embeddings._client, embeddings, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(EmbeddingsWrapper, {}, { create: 2 });
    return embeddingsWrapperClass = _wrapless.wrapperClass(EmbeddingsWrapper);
  };

  let evalsWrapperClass;
  const getEvalsWrapper = () => {
    if (evalsWrapperClass) return evalsWrapperClass;

    class EvalsWrapper {
      get _client() {
        const evals = this[TARGET];
        return swapInTree(evals._client, evals, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get runs() {
        const evals = this[TARGET];
        const value = evals.runs;
        const known = this[BRANCHES].runs;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, evals, "runs", value, getRunsWrapper);
      }
      set runs(value) {
        this[TARGET].runs = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(EvalsWrapper, {}, { create: 2, delete: 2, list: 2, retrieve: 2, update: 3 });
    return evalsWrapperClass = _wrapless.wrapperClass(EvalsWrapper);
  };

  let filesWrapperClass;
  const getFilesWrapper2 = () => {
    if (filesWrapperClass) return filesWrapperClass;

    class FilesWrapper {
      get _client() {
        const files = this[TARGET];
        return swapInTree(files._client, files, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(FilesWrapper, {}, {
      content: 2, create: 2, delete: 2, list: 2, retrieve: 2, waitForProcessing: 2,
    });
    return filesWrapperClass = _wrapless.wrapperClass(FilesWrapper);
  };

  let fineTuningWrapperClass;
  const getFineTuningWrapper = () => {
    if (fineTuningWrapperClass) return fineTuningWrapperClass;

    class FineTuningWrapper {
      get _client() {
        const fineTuning = this[TARGET];
        return swapInTree(fineTuning._client, fineTuning, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get alpha() {
        const fineTuning = this[TARGET];
        const value = fineTuning.alpha;
        const known = this[BRANCHES].alpha;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, fineTuning, "alpha", value, getAlphaWrapper);
      }
      set alpha(value) {
        this[TARGET].alpha = inward(this[HOOKS], value);
      }

      get checkpoints() {
        const fineTuning = this[TARGET];
        const value = fineTuning.checkpoints;
        const known = this[BRANCHES].checkpoints;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, fineTuning, "checkpoints", value, getCheckpointsWrapper);
      }
      set checkpoints(value) {
        this[TARGET].checkpoints = inward(this[HOOKS], value);
      }

      get jobs() {
        const fineTuning = this[TARGET];
        const value = fineTuning.jobs;
        const known = this[BRANCHES].jobs;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, fineTuning, "jobs", value, getJobsWrapper);
      }
      set jobs(value) {
        this[TARGET].jobs = inward(this[HOOKS], value);
      }

      get methods() {
        const fineTuning = this[TARGET];
        return swapInTree(fineTuning.methods, fineTuning, this);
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
        const images = this[TARGET];
        return swapInTree(images._client, images, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(ImagesWrapper, {}, { createVariation: 2, edit: 2, generate: 2 });
    return imagesWrapperClass = _wrapless.wrapperClass(ImagesWrapper);
  };

  let loggerWrapperClass;
  const getLoggerWrapper = () => {
    if (loggerWrapperClass) return loggerWrapperClass;

    class LoggerWrapper {
      get debug() {
        if (!this) return _wrapless.unbound(LoggerWrapper.prototype, "debug");
        const known = this[BOUND]?.debug;
        if (known) return known;
        const make = (self, pin) => (...args) => {
          const logger = self[TARGET];
          const level = self[HOOKS];
          const path = self[PATH] + "debug";
          const call = { method: "debug", path, args, target: logger };
          const hooks = level.methods?.debug ?? level;
          if (hooks.before) {
            const { set, hook } = hooks.before;
            (set && set.before === hook ? set : hooks).before(call);
          }
          let result;
          try {
            if (hooks.around) result = aroundDebug(call, pin, level, hooks);
            else {
              const passed = call.args;
              result = pin.method
                ? applyTo(pin.method, call.target, allInward(level, passed))
                : passed.length === 1
                  ? call.target.debug(passed[0])
                  : call.target.debug(...allInward(level, passed));
            }
          } catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
          }
          if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
          else if (hooks.after) {
            const { set, hook } = hooks.after;
            (set && set.after === hook ? set : hooks).after(call, result);
          }
          return swapInTree(result, logger, self);
        };
        return _wrapless.detach(this, "debug", 1, make);
      }
      set debug(value) {
        const logger = this[TARGET];
        logger.debug = _wrapless.release(this, "debug", logger.debug, inward(this[HOOKS], value));
      }

      get error() {
        if (!this) return _wrapless.unbound(LoggerWrapper.prototype, "error");
        const known = this[BOUND]?.error;
        if (known) return known;
        const make = (self, pin) => (...args) => {
          const logger = self[TARGET];
          const level = self[HOOKS];
          const path = self[PATH] + "error";
          const call = { method: "error", path, args, target: logger };
          const hooks = level.methods?.error ?? level;
          if (hooks.before) {
            const { set, hook } = hooks.before;
            (set && set.before === hook ? set : hooks).before(call);
          }
          let result;
          try {
            if (hooks.around) result = aroundError(call, pin, level, hooks);
            else {
              const passed = call.args;
              result = pin.method
                ? applyTo(pin.method, call.target, allInward(level, passed))
                : passed.length === 1
                  ? call.target.error(passed[0])
                  : call.target.error(...allInward(level, passed));
            }
          } catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
          }
          if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
          else if (hooks.after) {
            const { set, hook } = hooks.after;
            (set && set.after === hook ? set : hooks).after(call, result);
          }
          return swapInTree(result, logger, self);
        };
        return _wrapless.detach(this, "error", 1, make);
      }
      set error(value) {
        const logger = this[TARGET];
        logger.error = _wrapless.release(this, "error", logger.error, inward(this[HOOKS], value));
      }

      get info() {
        if (!this) return _wrapless.unbound(LoggerWrapper.prototype, "info");
        const known = this[BOUND]?.info;
        if (known) return known;
        const make = (self, pin) => (...args) => {
          const logger = self[TARGET];
          const level = self[HOOKS];
          const path = self[PATH] + "info";
          const call = { method: "info", path, args, target: logger };
          const hooks = level.methods?.info ?? level;
          if (hooks.before) {
            const { set, hook } = hooks.before;
            (set && set.before === hook ? set : hooks).before(call);
          }
          let result;
          try {
            if (hooks.around) result = aroundInfo(call, pin, level, hooks);
            else {
              const passed = call.args;
              result = pin.method
                ? applyTo(pin.method, call.target, allInward(level, passed))
                : passed.length === 1
                  ? call.target.info(passed[0])
                  : call.target.info(...allInward(level, passed));
            }
          } catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
          }
          if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
          else if (hooks.after) {
            const { set, hook } = hooks.after;
            (set && set.after === hook ? set : hooks).after(call, result);
          }
          return swapInTree(result, logger, self);
        };
        return _wrapless.detach(this, "info", 1, make);
      }
      set info(value) {
        const logger = this[TARGET];
        logger.info = _wrapless.release(this, "info", logger.info, inward(this[HOOKS], value));
      }

      get warn() {
        if (!this) return _wrapless.unbound(LoggerWrapper.prototype, "warn");
        const known = this[BOUND]?.warn;
        if (known) return known;
        const make = (self, pin) => (...args) => {
          const logger = self[TARGET];
          const level = self[HOOKS];
          const path = self[PATH] + "warn";
          const call = { method: "warn", path, args, target: logger };
          const hooks = level.methods?.warn ?? level;
          if (hooks.before) {
            const { set, hook } = hooks.before;
            (set && set.before === hook ? set : hooks).before(call);
          }
          let result;
          try {
            if (hooks.around) result = aroundWarn(call, pin, level, hooks);
            else {
              const passed = call.args;
              result = pin.method
                ? applyTo(pin.method, call.target, allInward(level, passed))
                : passed.length === 1
                  ? call.target.warn(passed[0])
                  : call.target.warn(...allInward(level, passed));
            }
          } catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
          }
          if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
          else if (hooks.after) {
            const { set, hook } = hooks.after;
            (set && set.after === hook ? set : hooks).after(call, result);
          }
          return swapInTree(result, logger, self);
        };
        return _wrapless.detach(this, "warn", 1, make);
      }
      set warn(value) {
        const logger = this[TARGET];
        logger.warn = _wrapless.release(this, "warn", logger.warn, inward(this[HOOKS], value));
      }
    }

    return loggerWrapperClass = _wrapless.wrapperClass(LoggerWrapper);
  };

  let modelsWrapperClass;
  const getModelsWrapper = () => {
    if (modelsWrapperClass) return modelsWrapperClass;

    class ModelsWrapper {
      get _client() {
        const models = this[TARGET];
        return swapInTree(models._client, models, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(ModelsWrapper, {}, { delete: 2, list: 1, retrieve: 2 });
    return modelsWrapperClass = _wrapless.wrapperClass(ModelsWrapper);
  };

  let moderationsWrapperClass;
  const getModerationsWrapper = () => {
    if (moderationsWrapperClass) return moderationsWrapperClass;

    class ModerationsWrapper {
      get _client() {
        const moderations = this[TARGET];
        return swapInTree(moderations._client, moderations, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(ModerationsWrapper, {}, { create: 2 });
    return moderationsWrapperClass = _wrapless.wrapperClass(ModerationsWrapper);
  };

  let realtimeWrapperClass;
  const getRealtimeWrapper2 = () => {
    if (realtimeWrapperClass) return realtimeWrapperClass;

    class RealtimeWrapper {
      get _client() {
        const realtime = this[TARGET];
        return swapInTree(realtime._client, realtime, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get calls() {
        const realtime = this[TARGET];
        const value = realtime.calls;
        const known = this[BRANCHES].calls;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, realtime, "calls", value, getCallsWrapper);
      }
      set calls(value) {
        this[TARGET].calls = inward(this[HOOKS], value);
      }

      get clientSecrets() {
        const realtime = this[TARGET];
        const value = realtime.clientSecrets;
        const known = this[BRANCHES].clientSecrets;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, realtime, "clientSecrets", value, getClientSecretsWrapper);
      }
      set clientSecrets(value) {
        this[TARGET].clientSecrets = inward(this[HOOKS], value);
      }
    }

    return realtimeWrapperClass = _wrapless.wrapperClass(RealtimeWrapper);
  };

  let responsesWrapperClass;
  const getResponsesWrapper2 = () => {
    if (responsesWrapperClass) return responsesWrapperClass;

    class ResponsesWrapper {
      get _client() {
        const responses = this[TARGET];
        return swapInTree(responses._client, responses, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get inputItems() {
        const responses = this[TARGET];
        const value = responses.inputItems;
        const known = this[BRANCHES].inputItems;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, responses, "inputItems", value, getInputItemsWrapper);
      }
      set inputItems(value) {
        this[TARGET].inputItems = inward(this[HOOKS], value);
      }

      get inputTokens() {
        const responses = this[TARGET];
        const value = responses.inputTokens;
        const known = this[BRANCHES].inputTokens;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, responses, "inputTokens", value, getInputTokensWrapper);
      }
      set inputTokens(value) {
        this[TARGET].inputTokens = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(ResponsesWrapper, {}, {
      cancel: 2, compact: 2, create: 2, delete: 2, parse: 2, retrieve: 3, stream: 2,
    });
    return responsesWrapperClass = _wrapless.wrapperClass(ResponsesWrapper);
  };

  let skillsWrapperClass;
  const getSkillsWrapper = () => {
    if (skillsWrapperClass) return skillsWrapperClass;

    class SkillsWrapper {
      get _client() {
        const skills = this[TARGET];
        return swapInTree(skills._client, skills, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get content() {
        const skills = this[TARGET];
        const value = skills.content;
        const known = this[BRANCHES].content;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, skills, "content", value, getContentWrapper);
      }
      set content(value) {
        this[TARGET].content = inward(this[HOOKS], value);
      }

      get versions() {
        const skills = this[TARGET];
        const value = skills.versions;
        const known = this[BRANCHES].versions;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, skills, "versions", value, getVersionsWrapper);
      }
      set versions(value) {
        this[TARGET].versions = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(SkillsWrapper, {}, { create: 2, delete: 2, list: 2, retrieve: 2, update: 3 });
    return skillsWrapperClass = _wrapless.wrapperClass(SkillsWrapper);
  };

  let uploadsWrapperClass;
  const getUploadsWrapper = () => {
    if (uploadsWrapperClass) return uploadsWrapperClass;

    class UploadsWrapper {
      get _client() {
        const uploads = this[TARGET];
        return swapInTree(uploads._client, uploads, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get parts() {
        const uploads = this[TARGET];
        const value = uploads.parts;
        const known = this[BRANCHES].parts;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, uploads, "parts", value, getPartsWrapper);
      }
      set parts(value) {
        this[TARGET].parts = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(UploadsWrapper, {}, { cancel: 2, complete: 3, create: 2 });
    return uploadsWrapperClass = _wrapless.wrapperClass(UploadsWrapper);
  };

  let vectorStoresWrapperClass;
  const getVectorStoresWrapper = () => {
    if (vectorStoresWrapperClass) return vectorStoresWrapperClass;

    class VectorStoresWrapper {
      get _client() {
        const vectorStores = this[TARGET];
        return swapInTree(vectorStores._client, vectorStores, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get fileBatches() {
        const vectorStores = this[TARGET];
        const value = vectorStores.fileBatches;
        const known = this[BRANCHES].fileBatches;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, vectorStores, "fileBatches", value, getFileBatchesWrapper);
      }
      set fileBatches(value) {
        this[TARGET].fileBatches = inward(this[HOOKS], value);
      }

      get files() {
        const vectorStores = this[TARGET];
        const value = vectorStores.files;
        const known = this[BRANCHES].files;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, vectorStores, "files", value, getFilesWrapper3);
      }
      set files(value) {
        this[TARGET].files = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(VectorStoresWrapper, {}, { create: 2, delete: 2, list: 2, retrieve: 2, search: 3, update: 3 });
    return vectorStoresWrapperClass = _wrapless.wrapperClass(VectorStoresWrapper);
  };

  let videosWrapperClass;
  const getVideosWrapper = () => {
    if (videosWrapperClass) return videosWrapperClass;

    class VideosWrapper {
      get _client() {
        const videos = this[TARGET];
        return swapInTree(videos._client, videos, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(VideosWrapper, {}, {
      create: 2, createCharacter: 2, delete: 2, downloadContent: 3, edit: 2, extend: 2, getCharacter: 2,
      list: 2, remix: 3, retrieve: 2,
    });
    return videosWrapperClass = _wrapless.wrapperClass(VideosWrapper);
  };

  let webhooksWrapperClass;
  const getWebhooksWrapper = () => {
    if (webhooksWrapperClass) return webhooksWrapperClass;

    class WebhooksWrapper {
      get _client() {
        const webhooks = this[TARGET];
        return swapInTree(webhooks._client, webhooks, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(WebhooksWrapper, {}, { unwrap: 4, verifySignature: 4 });
    return webhooksWrapperClass = _wrapless.wrapperClass(WebhooksWrapper);
  };

  let organizationWrapperClass;
  const getOrganizationWrapper = () => {
    if (organizationWrapperClass) return organizationWrapperClass;

    class OrganizationWrapper {
      get _client() {
        const organization = this[TARGET];
        return swapInTree(organization._client, organization, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get adminAPIKeys() {
        const organization = this[TARGET];
        const value = organization.adminAPIKeys;
        const known = this[BRANCHES].adminAPIKeys;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, organization, "adminAPIKeys", value, getAdminAPIKeysWrapper);
      }
      set adminAPIKeys(value) {
        this[TARGET].adminAPIKeys = inward(this[HOOKS], value);
      }

      get auditLogs() {
        const organization = this[TARGET];
        const value = organization.auditLogs;
        const known = this[BRANCHES].auditLogs;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, organization, "auditLogs", value, getAuditLogsWrapper);
      }
      set auditLogs(value) {
        this[TARGET].auditLogs = inward(this[HOOKS], value);
      }

      get certificates() {
        const organization = this[TARGET];
        const value = organization.certificates;
        const known = this[BRANCHES].certificates;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, organization, "certificates", value, getCertificatesWrapper);
      }
      set certificates(value) {
        this[TARGET].certificates = inward(this[HOOKS], value);
      }

      get dataRetention() {
        const organization = this[TARGET];
        const value = organization.dataRetention;
        const known = this[BRANCHES].dataRetention;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, organization, "dataRetention", value, getDataRetentionWrapper);
      }
      set dataRetention(value) {
        this[TARGET].dataRetention = inward(this[HOOKS], value);
      }

      get groups() {
        const organization = this[TARGET];
        const value = organization.groups;
        const known = this[BRANCHES].groups;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, organization, "groups", value, getGroupsWrapper);
      }
      set groups(value) {
        this[TARGET].groups = inward(this[HOOKS], value);
      }

      get invites() {
        const organization = this[TARGET];
        const value = organization.invites;
        const known = this[BRANCHES].invites;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, organization, "invites", value, getInvitesWrapper);
      }
      set invites(value) {
        this[TARGET].invites = inward(this[HOOKS], value);
      }

      get projects() {
        const organization = this[TARGET];
        const value = organization.projects;
        const known = this[BRANCHES].projects;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, organization, "projects", value, getProjectsWrapper);
      }
      set projects(value) {
        this[TARGET].projects = inward(this[HOOKS], value);
      }

      get roles() {
        const organization = this[TARGET];
        const value = organization.roles;
        const known = this[BRANCHES].roles;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, organization, "roles", value, getRolesWrapper);
      }
      set roles(value) {
        this[TARGET].roles = inward(this[HOOKS], value);
      }

      get spendAlerts() {
        const organization = this[TARGET];
        const value = organization.spendAlerts;
        const known = this[BRANCHES].spendAlerts;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, organization, "spendAlerts", value, getSpendAlertsWrapper);
      }
      set spendAlerts(value) {
        this[TARGET].spendAlerts = inward(this[HOOKS], value);
      }

      get spendLimit() {
        const organization = this[TARGET];
        const value = organization.spendLimit;
        const known = this[BRANCHES].spendLimit;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, organization, "spendLimit", value, getSpendLimitWrapper);
      }
      set spendLimit(value) {
        this[TARGET].spendLimit = inward(this[HOOKS], value);
      }

      get usage() {
        const organization = this[TARGET];
        const value = organization.usage;
        const known = this[BRANCHES].usage;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, organization, "usage", value, getUsageWrapper);
      }
      set usage(value) {
        this[TARGET].usage = inward(this[HOOKS], value);
      }

      get users() {
        const organization = this[TARGET];
        const value = organization.users;
        const known = this[BRANCHES].users;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, organization, "users", value, getUsersWrapper);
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
        const speech = this[TARGET];
        return swapInTree(speech._client, speech, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(SpeechWrapper, {}, { create: 2 });
    return speechWrapperClass = _wrapless.wrapperClass(SpeechWrapper);
  };

  let transcriptionsWrapperClass;
  const getTranscriptionsWrapper = () => {
    if (transcriptionsWrapperClass) return transcriptionsWrapperClass;

    class TranscriptionsWrapper {
      get _client() {
        const transcriptions = this[TARGET];
        return swapInTree(transcriptions._client, transcriptions, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(TranscriptionsWrapper, {}, { create: 2 });
    return transcriptionsWrapperClass = _wrapless.wrapperClass(TranscriptionsWrapper);
  };

  let translationsWrapperClass;
  const getTranslationsWrapper = () => {
    if (translationsWrapperClass) return translationsWrapperClass;

    class TranslationsWrapper {
      get _client() {
        const translations = this[TARGET];
        return swapInTree(translations._client, translations, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(TranslationsWrapper, {}, { create: 2 });
    return translationsWrapperClass = _wrapless.wrapperClass(TranslationsWrapper);
  };

  let assistantsWrapperClass;
  const getAssistantsWrapper = () => {
    if (assistantsWrapperClass) return assistantsWrapperClass;

    class AssistantsWrapper {
      get _client() {
        const assistants = this[TARGET];
        return swapInTree(assistants._client, assistants, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(AssistantsWrapper, {}, { create: 2, delete: 2, list: 2, retrieve: 2, update: 3 });
    return assistantsWrapperClass = _wrapless.wrapperClass(AssistantsWrapper);
  };

  let chatKitWrapperClass;
  const getChatKitWrapper = () => {
    if (chatKitWrapperClass) return chatKitWrapperClass;

    class ChatKitWrapper {
      get _client() {
        const chatKit = this[TARGET];
        return swapInTree(chatKit._client, chatKit, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get sessions() {
        const chatKit = this[TARGET];
        const value = chatKit.sessions;
        const known = this[BRANCHES].sessions;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, chatKit, "sessions", value, getSessionsWrapper);
      }
      set sessions(value) {
        this[TARGET].sessions = inward(this[HOOKS], value);
      }

      get threads() {
        const chatKit = this[TARGET];
        const value = chatKit.threads;
        const known = this[BRANCHES].threads;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, chatKit, "threads", value, getThreadsWrapper2);
      }
      set threads(value) {
        this[TARGET].threads = inward(this[HOOKS], value);
      }
    }

    return chatKitWrapperClass = _wrapless.wrapperClass(ChatKitWrapper);
  };

  let realtimeWrapperClass2;
  const getRealtimeWrapper = () => {
    if (realtimeWrapperClass2) return realtimeWrapperClass2;

    class RealtimeWrapper {
      get _client() {
        const realtime = this[TARGET];
        return swapInTree(realtime._client, realtime, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get sessions() {
        const realtime = this[TARGET];
        const value = realtime.sessions;
        const known = this[BRANCHES].sessions;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, realtime, "sessions", value, getSessionsWrapper2);
      }
      set sessions(value) {
        this[TARGET].sessions = inward(this[HOOKS], value);
      }

      get transcriptionSessions() {
        const realtime = this[TARGET];
        const value = realtime.transcriptionSessions;
        const known = this[BRANCHES].transcriptionSessions;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, realtime, "transcriptionSessions", value, getTranscriptionSessionsWrapper);
      }
      set transcriptionSessions(value) {
        this[TARGET].transcriptionSessions = inward(this[HOOKS], value);
      }
    }

    return realtimeWrapperClass2 = _wrapless.wrapperClass(RealtimeWrapper);
  };

  let responsesWrapperClass2;
  const getResponsesWrapper = () => {
    if (responsesWrapperClass2) return responsesWrapperClass2;

    class ResponsesWrapper {
      get _client() {
        const responses = this[TARGET];
        return swapInTree(responses._client, responses, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get inputItems() {
        const responses = this[TARGET];
        const value = responses.inputItems;
        const known = this[BRANCHES].inputItems;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, responses, "inputItems", value, getInputItemsWrapper2);
      }
      set inputItems(value) {
        this[TARGET].inputItems = inward(this[HOOKS], value);
      }

      get inputTokens() {
        const responses = this[TARGET];
        const value = responses.inputTokens;
        const known = this[BRANCHES].inputTokens;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, responses, "inputTokens", value, getInputTokensWrapper2);
      }
      set inputTokens(value) {
        this[TARGET].inputTokens = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(ResponsesWrapper, {}, { cancel: 3, compact: 2, create: 2, delete: 3, retrieve: 3 });
    return responsesWrapperClass2 = _wrapless.wrapperClass(ResponsesWrapper);
  };

  let threadsWrapperClass;
  const getThreadsWrapper = () => {
    if (threadsWrapperClass) return threadsWrapperClass;

    class ThreadsWrapper {
      get _client() {
        const threads = this[TARGET];
        return swapInTree(threads._client, threads, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get messages() {
        const threads = this[TARGET];
        const value = threads.messages;
        const known = this[BRANCHES].messages;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, threads, "messages", value, getMessagesWrapper);
      }
      set messages(value) {
        this[TARGET].messages = inward(this[HOOKS], value);
      }

      get runs() {
        const threads = this[TARGET];
        const value = threads.runs;
        const known = this[BRANCHES].runs;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, threads, "runs", value, getRunsWrapper2);
      }
      set runs(value) {
        this[TARGET].runs = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(ThreadsWrapper, {}, {
      create: 2, createAndRun: 2, createAndRunPoll: 2, createAndRunStream: 2, delete: 2, retrieve: 2,
      update: 3,
    });
    return threadsWrapperClass = _wrapless.wrapperClass(ThreadsWrapper);
  };

  let completionsWrapperClass2;
  const getCompletionsWrapper = () => {
    if (completionsWrapperClass2) return completionsWrapperClass2;

    class CompletionsWrapper {
      get _client() {
        const completions = this[TARGET];
        return swapInTree(completions._client, completions, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get messages() {
        const completions = this[TARGET];
        const value = completions.messages;
        const known = this[BRANCHES].messages;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, completions, "messages", value, getMessagesWrapper2);
      }
      set messages(value) {
        this[TARGET].messages = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(CompletionsWrapper, {}, {
      create: 2, delete: 2, list: 2, parse: 2, retrieve: 2, runTools: 2, stream: 2, update: 3,
    });
    return completionsWrapperClass2 = _wrapless.wrapperClass(CompletionsWrapper);
  };

  let filesWrapperClass2;
  const getFilesWrapper = () => {
    if (filesWrapperClass2) return filesWrapperClass2;

    class FilesWrapper {
      get _client() {
        const files = this[TARGET];
        return swapInTree(files._client, files, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get content() {
        const files = this[TARGET];
        const value = files.content;
        const known = this[BRANCHES].content;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, files, "content", value, getContentWrapper2);
      }
      set content(value) {
        this[TARGET].content = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(FilesWrapper, {}, { create: 3, delete: 3, list: 3, retrieve: 3 });
    return filesWrapperClass2 = _wrapless.wrapperClass(FilesWrapper);
  };

  let itemsWrapperClass;
  const getItemsWrapper = () => {
    if (itemsWrapperClass) return itemsWrapperClass;

    class ItemsWrapper {
      get _client() {
        const items = this[TARGET];
        return swapInTree(items._client, items, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(ItemsWrapper, {}, { create: 3, delete: 3, list: 3, retrieve: 3 });
    return itemsWrapperClass = _wrapless.wrapperClass(ItemsWrapper);
  };

  let runsWrapperClass;
  const getRunsWrapper = () => {
    if (runsWrapperClass) return runsWrapperClass;

    class RunsWrapper {
      get _client() {
        const runs = this[TARGET];
        return swapInTree(runs._client, runs, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get outputItems() {
        const runs = this[TARGET];
        const value = runs.outputItems;
        const known = this[BRANCHES].outputItems;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, runs, "outputItems", value, getOutputItemsWrapper);
      }
      set outputItems(value) {
        this[TARGET].outputItems = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(RunsWrapper, {}, { cancel: 3, create: 3, delete: 3, list: 3, retrieve: 3 });
    return runsWrapperClass = _wrapless.wrapperClass(RunsWrapper);
  };

  let alphaWrapperClass;
  const getAlphaWrapper = () => {
    if (alphaWrapperClass) return alphaWrapperClass;

    class AlphaWrapper {
      get _client() {
        const alpha = this[TARGET];
        return swapInTree(alpha._client, alpha, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get graders() {
        const alpha = this[TARGET];
        const value = alpha.graders;
        const known = this[BRANCHES].graders;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, alpha, "graders", value, getGradersWrapper);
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
        const checkpoints = this[TARGET];
        return swapInTree(checkpoints._client, checkpoints, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get permissions() {
        const checkpoints = this[TARGET];
        const value = checkpoints.permissions;
        const known = this[BRANCHES].permissions;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, checkpoints, "permissions", value, getPermissionsWrapper);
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
        const jobs = this[TARGET];
        return swapInTree(jobs._client, jobs, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get checkpoints() {
        const jobs = this[TARGET];
        const value = jobs.checkpoints;
        const known = this[BRANCHES].checkpoints;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, jobs, "checkpoints", value, getCheckpointsWrapper2);
      }
      set checkpoints(value) {
        this[TARGET].checkpoints = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(JobsWrapper, {}, {
      cancel: 2, create: 2, list: 2, listEvents: 3, pause: 2, resume: 2, retrieve: 2,
    });
    return jobsWrapperClass = _wrapless.wrapperClass(JobsWrapper);
  };

  let callsWrapperClass;
  const getCallsWrapper = () => {
    if (callsWrapperClass) return callsWrapperClass;

    class CallsWrapper {
      get _client() {
        const calls = this[TARGET];
        return swapInTree(calls._client, calls, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(CallsWrapper, {}, { accept: 3, hangup: 2, refer: 3, reject: 3 });
    return callsWrapperClass = _wrapless.wrapperClass(CallsWrapper);
  };

  let clientSecretsWrapperClass;
  const getClientSecretsWrapper = () => {
    if (clientSecretsWrapperClass) return clientSecretsWrapperClass;

    class ClientSecretsWrapper {
      get _client() {
        const clientSecrets = this[TARGET];
        return swapInTree(clientSecrets._client, clientSecrets, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(ClientSecretsWrapper, {}, { create: 2 });
    return clientSecretsWrapperClass = _wrapless.wrapperClass(ClientSecretsWrapper);
  };

  let inputItemsWrapperClass;
  const getInputItemsWrapper = () => {
    if (inputItemsWrapperClass) return inputItemsWrapperClass;

    class InputItemsWrapper {
      get _client() {
        const inputItems = this[TARGET];
        return swapInTree(inputItems._client, inputItems, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(InputItemsWrapper, {}, { list: 3 });
    return inputItemsWrapperClass = _wrapless.wrapperClass(InputItemsWrapper);
  };

  let inputTokensWrapperClass;
  const getInputTokensWrapper = () => {
    if (inputTokensWrapperClass) return inputTokensWrapperClass;

    class InputTokensWrapper {
      get _client() {
        const inputTokens = this[TARGET];
        return swapInTree(inputTokens._client, inputTokens, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(InputTokensWrapper, {}, { count: 2 });
    return inputTokensWrapperClass = _wrapless.wrapperClass(InputTokensWrapper);
  };

  let contentWrapperClass;
  const getContentWrapper = () => {
    if (contentWrapperClass) return contentWrapperClass;

    class ContentWrapper {
      get _client() {
        const content = this[TARGET];
        return swapInTree(content._client, content, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(ContentWrapper, {}, { retrieve: 2 });
    return contentWrapperClass = _wrapless.wrapperClass(ContentWrapper);
  };

  let versionsWrapperClass;
  const getVersionsWrapper = () => {
    if (versionsWrapperClass) return versionsWrapperClass;

    class VersionsWrapper {
      get _client() {
        const versions = this[TARGET];
        return swapInTree(versions._client, versions, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get content() {
        const versions = this[TARGET];
        const value = versions.content;
        const known = this[BRANCHES].content;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, versions, "content", value, getContentWrapper3);
      }
      set content(value) {
        this[TARGET].content = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(VersionsWrapper, {}, { create: 3, delete: 3, list: 3, retrieve: 3 });
    return versionsWrapperClass = _wrapless.wrapperClass(VersionsWrapper);
  };

  let partsWrapperClass;
  const getPartsWrapper = () => {
    if (partsWrapperClass) return partsWrapperClass;

    class PartsWrapper {
      get _client() {
        const parts = this[TARGET];
        return swapInTree(parts._client, parts, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(PartsWrapper, {}, { create: 3 });
    return partsWrapperClass = _wrapless.wrapperClass(PartsWrapper);
  };

  let fileBatchesWrapperClass;
  const getFileBatchesWrapper = () => {
    if (fileBatchesWrapperClass) return fileBatchesWrapperClass;

    class FileBatchesWrapper {
      get _client() {
        const fileBatches = this[TARGET];
        return swapInTree(fileBatches._client, fileBatches, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(FileBatchesWrapper, {}, {
      cancel: 3, create: 3, createAndPoll: 3, listFiles: 3, poll: 3, retrieve: 3, uploadAndPoll: 3,
    });
    return fileBatchesWrapperClass = _wrapless.wrapperClass(FileBatchesWrapper);
  };

  let filesWrapperClass3;
  const getFilesWrapper3 = () => {
    if (filesWrapperClass3) return filesWrapperClass3;

    class FilesWrapper {
      get _client() {
        const files = this[TARGET];
        return swapInTree(files._client, files, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(FilesWrapper, {}, {
      content: 3, create: 3, createAndPoll: 3, delete: 3, list: 3, poll: 3, retrieve: 3, update: 3,
      upload: 3, uploadAndPoll: 3,
    });
    return filesWrapperClass3 = _wrapless.wrapperClass(FilesWrapper);
  };

  let adminAPIKeysWrapperClass;
  const getAdminAPIKeysWrapper = () => {
    if (adminAPIKeysWrapperClass) return adminAPIKeysWrapperClass;

    class AdminAPIKeysWrapper {
      get _client() {
        const adminAPIKeys = this[TARGET];
        return swapInTree(adminAPIKeys._client, adminAPIKeys, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(AdminAPIKeysWrapper, {}, { create: 2, delete: 2, list: 2, retrieve: 2 });
    return adminAPIKeysWrapperClass = _wrapless.wrapperClass(AdminAPIKeysWrapper);
  };

  let auditLogsWrapperClass;
  const getAuditLogsWrapper = () => {
    if (auditLogsWrapperClass) return auditLogsWrapperClass;

    class AuditLogsWrapper {
      get _client() {
        const auditLogs = this[TARGET];
        return swapInTree(auditLogs._client, auditLogs, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(AuditLogsWrapper, {}, { list: 2 });
    return auditLogsWrapperClass = _wrapless.wrapperClass(AuditLogsWrapper);
  };

  let certificatesWrapperClass;
  const getCertificatesWrapper = () => {
    if (certificatesWrapperClass) return certificatesWrapperClass;

    class CertificatesWrapper {
      get _client() {
        const certificates = this[TARGET];
        return swapInTree(certificates._client, certificates, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(CertificatesWrapper, {}, {
      activate: 2, create: 2, deactivate: 2, delete: 2, list: 2, retrieve: 3, update: 3,
    });
    return certificatesWrapperClass = _wrapless.wrapperClass(CertificatesWrapper);
  };

  let dataRetentionWrapperClass;
  const getDataRetentionWrapper = () => {
    if (dataRetentionWrapperClass) return dataRetentionWrapperClass;

    class DataRetentionWrapper {
      get _client() {
        const dataRetention = this[TARGET];
        return swapInTree(dataRetention._client, dataRetention, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(DataRetentionWrapper, {}, { retrieve: 1, update: 2 });
    return dataRetentionWrapperClass = _wrapless.wrapperClass(DataRetentionWrapper);
  };

  let groupsWrapperClass;
  const getGroupsWrapper = () => {
    if (groupsWrapperClass) return groupsWrapperClass;

    class GroupsWrapper {
      get _client() {
        const groups = this[TARGET];
        return swapInTree(groups._client, groups, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get roles() {
        const groups = this[TARGET];
        const value = groups.roles;
        const known = this[BRANCHES].roles;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, groups, "roles", value, getRolesWrapper2);
      }
      set roles(value) {
        this[TARGET].roles = inward(this[HOOKS], value);
      }

      get users() {
        const groups = this[TARGET];
        const value = groups.users;
        const known = this[BRANCHES].users;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, groups, "users", value, getUsersWrapper2);
      }
      set users(value) {
        this[TARGET].users = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(GroupsWrapper, {}, { create: 2, delete: 2, list: 2, retrieve: 2, update: 3 });
    return groupsWrapperClass = _wrapless.wrapperClass(GroupsWrapper);
  };

  let invitesWrapperClass;
  const getInvitesWrapper = () => {
    if (invitesWrapperClass) return invitesWrapperClass;

    class InvitesWrapper {
      get _client() {
        const invites = this[TARGET];
        return swapInTree(invites._client, invites, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(InvitesWrapper, {}, { create: 2, delete: 2, list: 2, retrieve: 2 });
    return invitesWrapperClass = _wrapless.wrapperClass(InvitesWrapper);
  };

  let projectsWrapperClass;
  const getProjectsWrapper = () => {
    if (projectsWrapperClass) return projectsWrapperClass;

    class ProjectsWrapper {
      get _client() {
        const projects = this[TARGET];
        return swapInTree(projects._client, projects, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get apiKeys() {
        const projects = this[TARGET];
        const value = projects.apiKeys;
        const known = this[BRANCHES].apiKeys;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, projects, "apiKeys", value, getAPIKeysWrapper);
      }
      set apiKeys(value) {
        this[TARGET].apiKeys = inward(this[HOOKS], value);
      }

      get certificates() {
        const projects = this[TARGET];
        const value = projects.certificates;
        const known = this[BRANCHES].certificates;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, projects, "certificates", value, getCertificatesWrapper2);
      }
      set certificates(value) {
        this[TARGET].certificates = inward(this[HOOKS], value);
      }

      get dataRetention() {
        const projects = this[TARGET];
        const value = projects.dataRetention;
        const known = this[BRANCHES].dataRetention;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, projects, "dataRetention", value, getDataRetentionWrapper2);
      }
      set dataRetention(value) {
        this[TARGET].dataRetention = inward(this[HOOKS], value);
      }

      get groups() {
        const projects = this[TARGET];
        const value = projects.groups;
        const known = this[BRANCHES].groups;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, projects, "groups", value, getGroupsWrapper2);
      }
      set groups(value) {
        this[TARGET].groups = inward(this[HOOKS], value);
      }

      get hostedToolPermissions() {
        const projects = this[TARGET];
        const value = projects.hostedToolPermissions;
        const known = this[BRANCHES].hostedToolPermissions;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, projects, "hostedToolPermissions", value, getHostedToolPermissionsWrapper);
      }
      set hostedToolPermissions(value) {
        this[TARGET].hostedToolPermissions = inward(this[HOOKS], value);
      }

      get modelPermissions() {
        const projects = this[TARGET];
        const value = projects.modelPermissions;
        const known = this[BRANCHES].modelPermissions;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, projects, "modelPermissions", value, getModelPermissionsWrapper);
      }
      set modelPermissions(value) {
        this[TARGET].modelPermissions = inward(this[HOOKS], value);
      }

      get rateLimits() {
        const projects = this[TARGET];
        const value = projects.rateLimits;
        const known = this[BRANCHES].rateLimits;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, projects, "rateLimits", value, getRateLimitsWrapper);
      }
      set rateLimits(value) {
        this[TARGET].rateLimits = inward(this[HOOKS], value);
      }

      get roles() {
        const projects = this[TARGET];
        const value = projects.roles;
        const known = this[BRANCHES].roles;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, projects, "roles", value, getRolesWrapper3);
      }
      set roles(value) {
        this[TARGET].roles = inward(this[HOOKS], value);
      }

      get serviceAccounts() {
        const projects = this[TARGET];
        const value = projects.serviceAccounts;
        const known = this[BRANCHES].serviceAccounts;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, projects, "serviceAccounts", value, getServiceAccountsWrapper);
      }
      set serviceAccounts(value) {
        this[TARGET].serviceAccounts = inward(this[HOOKS], value);
      }

      get spendAlerts() {
        const projects = this[TARGET];
        const value = projects.spendAlerts;
        const known = this[BRANCHES].spendAlerts;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, projects, "spendAlerts", value, getSpendAlertsWrapper2);
      }
      set spendAlerts(value) {
        this[TARGET].spendAlerts = inward(this[HOOKS], value);
      }

      get spendLimit() {
        const projects = this[TARGET];
        const value = projects.spendLimit;
        const known = this[BRANCHES].spendLimit;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, projects, "spendLimit", value, getSpendLimitWrapper2);
      }
      set spendLimit(value) {
        this[TARGET].spendLimit = inward(this[HOOKS], value);
      }

      get users() {
        const projects = this[TARGET];
        const value = projects.users;
        const known = this[BRANCHES].users;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, projects, "users", value, getUsersWrapper3);
      }
      set users(value) {
        this[TARGET].users = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(ProjectsWrapper, {}, { archive: 2, create: 2, list: 2, retrieve: 2, update: 3 });
    return projectsWrapperClass = _wrapless.wrapperClass(ProjectsWrapper);
  };

  let rolesWrapperClass;
  const getRolesWrapper = () => {
    if (rolesWrapperClass) return rolesWrapperClass;

    class RolesWrapper {
      get _client() {
        const roles = this[TARGET];
        return swapInTree(roles._client, roles, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(RolesWrapper, {}, { create: 2, delete: 2, list: 2, retrieve: 2, update: 3 });
    return rolesWrapperClass = _wrapless.wrapperClass(RolesWrapper);
  };

  let spendAlertsWrapperClass;
  const getSpendAlertsWrapper = () => {
    if (spendAlertsWrapperClass) return spendAlertsWrapperClass;

    class SpendAlertsWrapper {
      get _client() {
        const spendAlerts = this[TARGET];
        return swapInTree(spendAlerts._client, spendAlerts, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(SpendAlertsWrapper, {}, { create: 2, delete: 2, list: 2, retrieve: 2, update: 3 });
    return spendAlertsWrapperClass = _wrapless.wrapperClass(SpendAlertsWrapper);
  };

  let spendLimitWrapperClass;
  const getSpendLimitWrapper = () => {
    if (spendLimitWrapperClass) return spendLimitWrapperClass;

    class SpendLimitWrapper {
      get _client() {
        const spendLimit = this[TARGET];
        return swapInTree(spendLimit._client, spendLimit, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(SpendLimitWrapper, {}, { delete: 1, retrieve: 1, update: 2 });
    return spendLimitWrapperClass = _wrapless.wrapperClass(SpendLimitWrapper);
  };

  let usageWrapperClass;
  const getUsageWrapper = () => {
    if (usageWrapperClass) return usageWrapperClass;

    class UsageWrapper {
      get _client() {
        const usage = this[TARGET];
        return swapInTree(usage._client, usage, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(UsageWrapper, {}, {
      audioSpeeches: 2, audioTranscriptions: 2, codeInterpreterSessions: 2, completions: 2, costs: 2,
      embeddings: 2, fileSearchCalls: 2, images: 2, moderations: 2, vectorStores: 2, webSearchCalls: 2,
    });
    return usageWrapperClass = _wrapless.wrapperClass(UsageWrapper);
  };

  let usersWrapperClass;
  const getUsersWrapper = () => {
    if (usersWrapperClass) return usersWrapperClass;

    class UsersWrapper {
      get _client() {
        const users = this[TARGET];
        return swapInTree(users._client, users, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get roles() {
        const users = this[TARGET];
        const value = users.roles;
        const known = this[BRANCHES].roles;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, users, "roles", value, getRolesWrapper4);
      }
      set roles(value) {
        this[TARGET].roles = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(UsersWrapper, {}, { delete: 2, list: 2, retrieve: 2, update: 3 });
    return usersWrapperClass = _wrapless.wrapperClass(UsersWrapper);
  };

  let sessionsWrapperClass;
  const getSessionsWrapper = () => {
    if (sessionsWrapperClass) return sessionsWrapperClass;

    class SessionsWrapper {
      get _client() {
        const sessions = this[TARGET];
        return swapInTree(sessions._client, sessions, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(SessionsWrapper, {}, { cancel: 2, create: 2 });
    return sessionsWrapperClass = _wrapless.wrapperClass(SessionsWrapper);
  };

  let threadsWrapperClass2;
  const getThreadsWrapper2 = () => {
    if (threadsWrapperClass2) return threadsWrapperClass2;

    class ThreadsWrapper {
      get _client() {
        const threads = this[TARGET];
        return swapInTree(threads._client, threads, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(ThreadsWrapper, {}, { delete: 2, list: 2, listItems: 3, retrieve: 2 });
    return threadsWrapperClass2 = _wrapless.wrapperClass(ThreadsWrapper);
  };

  let sessionsWrapperClass2;
  const getSessionsWrapper2 = () => {
    if (sessionsWrapperClass2) return sessionsWrapperClass2;

    class SessionsWrapper {
      get _client() {
        const sessions = this[TARGET];
        return swapInTree(sessions._client, sessions, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(SessionsWrapper, {}, { create: 2 });
    return sessionsWrapperClass2 = _wrapless.wrapperClass(SessionsWrapper);
  };

  let transcriptionSessionsWrapperClass;
  const getTranscriptionSessionsWrapper = () => {
    if (transcriptionSessionsWrapperClass) return transcriptionSessionsWrapperClass;

    class TranscriptionSessionsWrapper {
      get _client() {
        const transcriptionSessions = this[TARGET];
        return swapInTree(transcriptionSessions._client, transcriptionSessions, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(TranscriptionSessionsWrapper, {}, { create: 2 });
    return transcriptionSessionsWrapperClass = _wrapless.wrapperClass(TranscriptionSessionsWrapper);
  };

  let inputItemsWrapperClass2;
  const getInputItemsWrapper2 = () => {
    if (inputItemsWrapperClass2) return inputItemsWrapperClass2;

    class InputItemsWrapper {
      get _client() {
        const inputItems = this[TARGET];
        return swapInTree(inputItems._client, inputItems, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(InputItemsWrapper, {}, { list: 3 });
    return inputItemsWrapperClass2 = _wrapless.wrapperClass(InputItemsWrapper);
  };

  let inputTokensWrapperClass2;
  const getInputTokensWrapper2 = () => {
    if (inputTokensWrapperClass2) return inputTokensWrapperClass2;

    class InputTokensWrapper {
      get _client() {
        const inputTokens = this[TARGET];
        return swapInTree(inputTokens._client, inputTokens, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(InputTokensWrapper, {}, { count: 2 });
    return inputTokensWrapperClass2 = _wrapless.wrapperClass(InputTokensWrapper);
  };

  let messagesWrapperClass;
  const getMessagesWrapper = () => {
    if (messagesWrapperClass) return messagesWrapperClass;

    class MessagesWrapper {
      get _client() {
        const messages = this[TARGET];
        return swapInTree(messages._client, messages, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(MessagesWrapper, {}, { create: 3, delete: 3, list: 3, retrieve: 3, update: 3 });
    return messagesWrapperClass = _wrapless.wrapperClass(MessagesWrapper);
  };

  let runsWrapperClass2;
  const getRunsWrapper2 = () => {
    if (runsWrapperClass2) return runsWrapperClass2;

    class RunsWrapper {
      get _client() {
        const runs = this[TARGET];
        return swapInTree(runs._client, runs, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get steps() {
        const runs = this[TARGET];
        const value = runs.steps;
        const known = this[BRANCHES].steps;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, runs, "steps", value, getStepsWrapper);
      }
      set steps(value) {
        this[TARGET].steps = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(RunsWrapper, {}, {
      cancel: 3, create: 3, createAndPoll: 3, createAndStream: 3, list: 3, poll: 3, retrieve: 3,
      stream: 3, submitToolOutputs: 3, submitToolOutputsAndPoll: 3, submitToolOutputsStream: 3,
      update: 3,
    });
    return runsWrapperClass2 = _wrapless.wrapperClass(RunsWrapper);
  };

  let messagesWrapperClass2;
  const getMessagesWrapper2 = () => {
    if (messagesWrapperClass2) return messagesWrapperClass2;

    class MessagesWrapper {
      get _client() {
        const messages = this[TARGET];
        return swapInTree(messages._client, messages, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(MessagesWrapper, {}, { list: 3 });
    return messagesWrapperClass2 = _wrapless.wrapperClass(MessagesWrapper);
  };

  let contentWrapperClass2;
  const getContentWrapper2 = () => {
    if (contentWrapperClass2) return contentWrapperClass2;

    class ContentWrapper {
      get _client() {
        const content = this[TARGET];
        return swapInTree(content._client, content, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(ContentWrapper, {}, { retrieve: 3 });
    return contentWrapperClass2 = _wrapless.wrapperClass(ContentWrapper);
  };

  let outputItemsWrapperClass;
  const getOutputItemsWrapper = () => {
    if (outputItemsWrapperClass) return outputItemsWrapperClass;

    class OutputItemsWrapper {
      get _client() {
        const outputItems = this[TARGET];
        return swapInTree(outputItems._client, outputItems, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(OutputItemsWrapper, {}, { list: 3, retrieve: 3 });
    return outputItemsWrapperClass = _wrapless.wrapperClass(OutputItemsWrapper);
  };

  let gradersWrapperClass;
  const getGradersWrapper = () => {
    if (gradersWrapperClass) return gradersWrapperClass;

    class GradersWrapper {
      get _client() {
        const graders = this[TARGET];
        return swapInTree(graders._client, graders, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(GradersWrapper, {}, { run: 2, validate: 2 });
    return gradersWrapperClass = _wrapless.wrapperClass(GradersWrapper);
  };

  let permissionsWrapperClass;
  const getPermissionsWrapper = () => {
    if (permissionsWrapperClass) return permissionsWrapperClass;

    class PermissionsWrapper {
      get _client() {
        const permissions = this[TARGET];
        return swapInTree(permissions._client, permissions, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(PermissionsWrapper, {}, { create: 3, delete: 3, list: 3, retrieve: 3 });
    return permissionsWrapperClass = _wrapless.wrapperClass(PermissionsWrapper);
  };

  let checkpointsWrapperClass2;
  const getCheckpointsWrapper2 = () => {
    if (checkpointsWrapperClass2) return checkpointsWrapperClass2;

    class CheckpointsWrapper {
      get _client() {
        const checkpoints = this[TARGET];
        return swapInTree(checkpoints._client, checkpoints, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(CheckpointsWrapper, {}, { list: 3 });
    return checkpointsWrapperClass2 = _wrapless.wrapperClass(CheckpointsWrapper);
  };

  let contentWrapperClass3;
  const getContentWrapper3 = () => {
    if (contentWrapperClass3) return contentWrapperClass3;

    class ContentWrapper {
      get _client() {
        const content = this[TARGET];
        return swapInTree(content._client, content, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(ContentWrapper, {}, { retrieve: 3 });
    return contentWrapperClass3 = _wrapless.wrapperClass(ContentWrapper);
  };

  let rolesWrapperClass2;
  const getRolesWrapper2 = () => {
    if (rolesWrapperClass2) return rolesWrapperClass2;

    class RolesWrapper {
      get _client() {
        const roles = this[TARGET];
        return swapInTree(roles._client, roles, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(RolesWrapper, {}, { create: 3, delete: 3, list: 3, retrieve: 3 });
    return rolesWrapperClass2 = _wrapless.wrapperClass(RolesWrapper);
  };

  let usersWrapperClass2;
  const getUsersWrapper2 = () => {
    if (usersWrapperClass2) return usersWrapperClass2;

    class UsersWrapper {
      get _client() {
        const users = this[TARGET];
        return swapInTree(users._client, users, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(UsersWrapper, {}, { create: 3, delete: 3, list: 3, retrieve: 3 });
    return usersWrapperClass2 = _wrapless.wrapperClass(UsersWrapper);
  };

  let apiKeysWrapperClass;
  const getAPIKeysWrapper = () => {
    if (apiKeysWrapperClass) return apiKeysWrapperClass;

    class APIKeysWrapper {
      get _client() {
        const apiKeys = this[TARGET];
        return swapInTree(apiKeys._client, apiKeys, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(APIKeysWrapper, {}, { delete: 3, list: 3, retrieve: 3 });
    return apiKeysWrapperClass = _wrapless.wrapperClass(APIKeysWrapper);
  };

  let certificatesWrapperClass2;
  const getCertificatesWrapper2 = () => {
    if (certificatesWrapperClass2) return certificatesWrapperClass2;

    class CertificatesWrapper {
      get _client() {
        const certificates = this[TARGET];
        return swapInTree(certificates._client, certificates, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(CertificatesWrapper, {}, { activate: 3, deactivate: 3, list: 3 });
    return certificatesWrapperClass2 = _wrapless.wrapperClass(CertificatesWrapper);
  };

  let dataRetentionWrapperClass2;
  const getDataRetentionWrapper2 = () => {
    if (dataRetentionWrapperClass2) return dataRetentionWrapperClass2;

    class DataRetentionWrapper {
      get _client() {
        const dataRetention = this[TARGET];
        return swapInTree(dataRetention._client, dataRetention, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(DataRetentionWrapper, {}, { retrieve: 2, update: 3 });
    return dataRetentionWrapperClass2 = _wrapless.wrapperClass(DataRetentionWrapper);
  };

  let groupsWrapperClass2;
  const getGroupsWrapper2 = () => {
    if (groupsWrapperClass2) return groupsWrapperClass2;

    class GroupsWrapper {
      get _client() {
        const groups = this[TARGET];
        return swapInTree(groups._client, groups, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get roles() {
        const groups = this[TARGET];
        const value = groups.roles;
        const known = this[BRANCHES].roles;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, groups, "roles", value, getRolesWrapper5);
      }
      set roles(value) {
        this[TARGET].roles = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(GroupsWrapper, {}, { create: 3, delete: 3, list: 3, retrieve: 3 });
    return groupsWrapperClass2 = _wrapless.wrapperClass(GroupsWrapper);
  };

  let hostedToolPermissionsWrapperClass;
  const getHostedToolPermissionsWrapper = () => {
    if (hostedToolPermissionsWrapperClass) return hostedToolPermissionsWrapperClass;

    class HostedToolPermissionsWrapper {
      get _client() {
        const hostedToolPermissions = this[TARGET];
        return swapInTree(hostedToolPermissions._client, hostedToolPermissions, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(HostedToolPermissionsWrapper, {}, { retrieve: 2, update: 3 });
    return hostedToolPermissionsWrapperClass = _wrapless.wrapperClass(HostedToolPermissionsWrapper);
  };

  let modelPermissionsWrapperClass;
  const getModelPermissionsWrapper = () => {
    if (modelPermissionsWrapperClass) return modelPermissionsWrapperClass;

    class ModelPermissionsWrapper {
      get _client() {
        const modelPermissions = this[TARGET];
        return swapInTree(modelPermissions._client, modelPermissions, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(ModelPermissionsWrapper, {}, { delete: 2, retrieve: 2, update: 3 });
    return modelPermissionsWrapperClass = _wrapless.wrapperClass(ModelPermissionsWrapper);
  };

  let rateLimitsWrapperClass;
  const getRateLimitsWrapper = () => {
    if (rateLimitsWrapperClass) return rateLimitsWrapperClass;

    class RateLimitsWrapper {
      get _client() {
        const rateLimits = this[TARGET];
        return swapInTree(rateLimits._client, rateLimits, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(RateLimitsWrapper, {}, { listRateLimits: 3, updateRateLimit: 3 });
    return rateLimitsWrapperClass = _wrapless.wrapperClass(RateLimitsWrapper);
  };

  let rolesWrapperClass3;
  const getRolesWrapper3 = () => {
    if (rolesWrapperClass3) return rolesWrapperClass3;

    class RolesWrapper {
      get _client() {
        const roles = this[TARGET];
        return swapInTree(roles._client, roles, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(RolesWrapper, {}, { create: 3, delete: 3, list: 3, retrieve: 3, update: 3 });
    return rolesWrapperClass3 = _wrapless.wrapperClass(RolesWrapper);
  };

  let serviceAccountsWrapperClass;
  const getServiceAccountsWrapper = () => {
    if (serviceAccountsWrapperClass) return serviceAccountsWrapperClass;

    class ServiceAccountsWrapper {
      get _client() {
        const serviceAccounts = this[TARGET];
        return swapInTree(serviceAccounts._client, serviceAccounts, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get apiKeys() {
        const serviceAccounts = this[TARGET];
        const value = serviceAccounts.apiKeys;
        const known = this[BRANCHES].apiKeys;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, serviceAccounts, "apiKeys", value, getAPIKeysWrapper2);
      }
      set apiKeys(value) {
        this[TARGET].apiKeys = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(ServiceAccountsWrapper, {}, { create: 3, delete: 3, list: 3, retrieve: 3, update: 3 });
    return serviceAccountsWrapperClass = _wrapless.wrapperClass(ServiceAccountsWrapper);
  };

  let spendAlertsWrapperClass2;
  const getSpendAlertsWrapper2 = () => {
    if (spendAlertsWrapperClass2) return spendAlertsWrapperClass2;

    class SpendAlertsWrapper {
      get _client() {
        const spendAlerts = this[TARGET];
        return swapInTree(spendAlerts._client, spendAlerts, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(SpendAlertsWrapper, {}, { create: 3, delete: 3, list: 3, retrieve: 3, update: 3 });
    return spendAlertsWrapperClass2 = _wrapless.wrapperClass(SpendAlertsWrapper);
  };

  let spendLimitWrapperClass2;
  const getSpendLimitWrapper2 = () => {
    if (spendLimitWrapperClass2) return spendLimitWrapperClass2;

    class SpendLimitWrapper {
      get _client() {
        const spendLimit = this[TARGET];
        return swapInTree(spendLimit._client, spendLimit, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(SpendLimitWrapper, {}, { delete: 2, retrieve: 2, update: 3 });
    return spendLimitWrapperClass2 = _wrapless.wrapperClass(SpendLimitWrapper);
  };

  let usersWrapperClass3;
  const getUsersWrapper3 = () => {
    if (usersWrapperClass3) return usersWrapperClass3;

    class UsersWrapper {
      get _client() {
        const users = this[TARGET];
        return swapInTree(users._client, users, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }

      get roles() {
        const users = this[TARGET];
        const value = users.roles;
        const known = this[BRANCHES].roles;
        if (known !== void 0 && known[TARGET] === value) return known;
        return readBranch(this, users, "roles", value, getRolesWrapper6);
      }
      set roles(value) {
        this[TARGET].roles = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(UsersWrapper, {}, { create: 3, delete: 3, list: 3, retrieve: 3, update: 3 });
    return usersWrapperClass3 = _wrapless.wrapperClass(UsersWrapper);
  };

  let rolesWrapperClass4;
  const getRolesWrapper4 = () => {
    if (rolesWrapperClass4) return rolesWrapperClass4;

    class RolesWrapper {
      get _client() {
        const roles = this[TARGET];
        return swapInTree(roles._client, roles, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(RolesWrapper, {}, { create: 3, delete: 3, list: 3, retrieve: 3 });
    return rolesWrapperClass4 = _wrapless.wrapperClass(RolesWrapper);
  };

  let stepsWrapperClass;
  const getStepsWrapper = () => {
    if (stepsWrapperClass) return stepsWrapperClass;

    class StepsWrapper {
      get _client() {
        const steps = this[TARGET];
        return swapInTree(steps._client, steps, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(StepsWrapper, {}, { list: 3, retrieve: 3 });
    return stepsWrapperClass = _wrapless.wrapperClass(StepsWrapper);
  };

  let rolesWrapperClass5;
  const getRolesWrapper5 = () => {
    if (rolesWrapperClass5) return rolesWrapperClass5;

    class RolesWrapper {
      get _client() {
        const roles = this[TARGET];
        return swapInTree(roles._client, roles, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(RolesWrapper, {}, { create: 3, delete: 3, list: 3, retrieve: 3 });
    return rolesWrapperClass5 = _wrapless.wrapperClass(RolesWrapper);
  };

  let apiKeysWrapperClass2;
  const getAPIKeysWrapper2 = () => {
    if (apiKeysWrapperClass2) return apiKeysWrapperClass2;

    class APIKeysWrapper {
      get _client() {
        const apiKeys = this[TARGET];
        return swapInTree(apiKeys._client, apiKeys, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(APIKeysWrapper, {}, { create: 3 });
    return apiKeysWrapperClass2 = _wrapless.wrapperClass(APIKeysWrapper);
  };

  let rolesWrapperClass6;
  const getRolesWrapper6 = () => {
    if (rolesWrapperClass6) return rolesWrapperClass6;

    class RolesWrapper {
      get _client() {
        const roles = this[TARGET];
        return swapInTree(roles._client, roles, this);
      }
      set _client(value) {
        this[TARGET]._client = inward(this[HOOKS], value);
      }
    }

    _wrapless.defineHookedMethods(RolesWrapper, {}, { create: 3, delete: 3, list: 3, retrieve: 3 });
    return rolesWrapperClass6 = _wrapless.wrapperClass(RolesWrapper);
  };

  class OpenAIWrapper {
    get _makeAbort() {
      const openAI = this[TARGET];
      return swapInTree(openAI._makeAbort, openAI, this);
    }
    set _makeAbort(value) {
      this[TARGET]._makeAbort = inward(this[HOOKS], value);
    }

    get _options() {
      const openAI = this[TARGET];
      return swapInTree(openAI._options, openAI, this);
    }
    set _options(value) {
      this[TARGET]._options = inward(this[HOOKS], value);
    }

    get _provider() {
      const openAI = this[TARGET];
      return swapInTree(openAI._provider, openAI, this);
    }
    set _provider(value) {
      this[TARGET]._provider = inward(this[HOOKS], value);
    }

    get _workloadIdentityAuth() {
      const openAI = this[TARGET];
      return swapInTree(openAI._workloadIdentityAuth, openAI, this);
    }
    set _workloadIdentityAuth(value) {
      this[TARGET]._workloadIdentityAuth = inward(this[HOOKS], value);
    }

    get admin() {
      const openAI = this[TARGET];
      const value = openAI.admin;
      const known = this[BRANCHES].admin;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "admin", value, getAdminWrapper);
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
      const openAI = this[TARGET];
      const value = openAI.audio;
      const known = this[BRANCHES].audio;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "audio", value, getAudioWrapper);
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
      const openAI = this[TARGET];
      const value = openAI.batches;
      const known = this[BRANCHES].batches;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "batches", value, getBatchesWrapper);
    }
    set batches(value) {
      this[TARGET].batches = inward(this[HOOKS], value);
    }

    get beta() {
      const openAI = this[TARGET];
      const value = openAI.beta;
      const known = this[BRANCHES].beta;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "beta", value, getBetaWrapper);
    }
    set beta(value) {
      this[TARGET].beta = inward(this[HOOKS], value);
    }

    get buildBody() {
      const openAI = this[TARGET];
      return swapInTree(openAI.buildBody, openAI, this);
    }
    set buildBody(value) {
      this[TARGET].buildBody = inward(this[HOOKS], value);
    }

    get buildHeaders() {
      const openAI = this[TARGET];
      return swapInTree(openAI.buildHeaders, openAI, this);
    }
    set buildHeaders(value) {
      this[TARGET].buildHeaders = inward(this[HOOKS], value);
    }

    get calculateDefaultRetryTimeoutMillis() {
      const openAI = this[TARGET];
      return swapInTree(openAI.calculateDefaultRetryTimeoutMillis, openAI, this);
    }
    set calculateDefaultRetryTimeoutMillis(value) {
      this[TARGET].calculateDefaultRetryTimeoutMillis = inward(this[HOOKS], value);
    }

    get chat() {
      const openAI = this[TARGET];
      const value = openAI.chat;
      const known = this[BRANCHES].chat;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "chat", value, getChatWrapper);
    }
    set chat(value) {
      this[TARGET].chat = inward(this[HOOKS], value);
    }

    get completions() {
      const openAI = this[TARGET];
      const value = openAI.completions;
      const known = this[BRANCHES].completions;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "completions", value, getCompletionsWrapper2);
    }
    set completions(value) {
      this[TARGET].completions = inward(this[HOOKS], value);
    }

    get containers() {
      const openAI = this[TARGET];
      const value = openAI.containers;
      const known = this[BRANCHES].containers;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "containers", value, getContainersWrapper);
    }
    set containers(value) {
      this[TARGET].containers = inward(this[HOOKS], value);
    }

    get conversations() {
      const openAI = this[TARGET];
      const value = openAI.conversations;
      const known = this[BRANCHES].conversations;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "conversations", value, getConversationsWrapper);
    }
    set conversations(value) {
      this[TARGET].conversations = inward(this[HOOKS], value);
    }

    get embeddings() {
      const openAI = this[TARGET];
      const value = openAI.embeddings;
      const known = this[BRANCHES].embeddings;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "embeddings", value, getEmbeddingsWrapper);
    }
    set embeddings(value) {
      this[TARGET].embeddings = inward(this[HOOKS], value);
    }

    get evals() {
      const openAI = this[TARGET];
      const value = openAI.evals;
      const known = this[BRANCHES].evals;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "evals", value, getEvalsWrapper);
    }
    set evals(value) {
      this[TARGET].evals = inward(this[HOOKS], value);
    }

    get fetch() {
      const openAI = this[TARGET];
      return swapInTree(openAI.fetch, openAI, this);
    }
    set fetch(value) {
      this[TARGET].fetch = inward(this[HOOKS], value);
    }

    get fetchOptions() {
      const openAI = this[TARGET];
      const value = openAI.fetchOptions;
      const known = this[BRANCHES].fetchOptions;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "fetchOptions", value);
    }
    set fetchOptions(value) {
      this[TARGET].fetchOptions = inward(this[HOOKS], value);
    }

    get files() {
      const openAI = this[TARGET];
      const value = openAI.files;
      const known = this[BRANCHES].files;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "files", value, getFilesWrapper2);
    }
    set files(value) {
      this[TARGET].files = inward(this[HOOKS], value);
    }

    get fineTuning() {
      const openAI = this[TARGET];
      const value = openAI.fineTuning;
      const known = this[BRANCHES].fineTuning;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "fineTuning", value, getFineTuningWrapper);
    }
    set fineTuning(value) {
      this[TARGET].fineTuning = inward(this[HOOKS], value);
    }

    get getUserAgent() {
      const openAI = this[TARGET];
      return swapInTree(openAI.getUserAgent, openAI, this);
    }
    set getUserAgent(value) {
      this[TARGET].getUserAgent = inward(this[HOOKS], value);
    }

    get graders() {
      const openAI = this[TARGET];
      return swapInTree(openAI.graders, openAI, this);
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
      const openAI = this[TARGET];
      const value = openAI.images;
      const known = this[BRANCHES].images;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "images", value, getImagesWrapper);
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
      const openAI = this[TARGET];
      const value = openAI.logger;
      const known = this[BRANCHES].logger;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "logger", value, getLoggerWrapper);
    }
    set logger(value) {
      this[TARGET].logger = inward(this[HOOKS], value);
    }

    get makeRequest() {
      const openAI = this[TARGET];
      return swapInTree(openAI.makeRequest, openAI, this);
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
      const openAI = this[TARGET];
      return swapInTree(openAI.methodRequest, openAI, this);
    }
    set methodRequest(value) {
      this[TARGET].methodRequest = inward(this[HOOKS], value);
    }

    get models() {
      const openAI = this[TARGET];
      const value = openAI.models;
      const known = this[BRANCHES].models;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "models", value, getModelsWrapper);
    }
    set models(value) {
      this[TARGET].models = inward(this[HOOKS], value);
    }

    get moderations() {
      const openAI = this[TARGET];
      const value = openAI.moderations;
      const known = this[BRANCHES].moderations;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "moderations", value, getModerationsWrapper);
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
      const openAI = this[TARGET];
      const value = openAI.realtime;
      const known = this[BRANCHES].realtime;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "realtime", value, getRealtimeWrapper2);
    }
    set realtime(value) {
      this[TARGET].realtime = inward(this[HOOKS], value);
    }

    get responses() {
      const openAI = this[TARGET];
      const value = openAI.responses;
      const known = this[BRANCHES].responses;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "responses", value, getResponsesWrapper2);
    }
    set responses(value) {
      this[TARGET].responses = inward(this[HOOKS], value);
    }

    get retryRequest() {
      const openAI = this[TARGET];
      return swapInTree(openAI.retryRequest, openAI, this);
    }
    set retryRequest(value) {
      this[TARGET].retryRequest = inward(this[HOOKS], value);
    }

    get shouldRetry() {
      const openAI = this[TARGET];
      return swapInTree(openAI.shouldRetry, openAI, this);
    }
    set shouldRetry(value) {
      this[TARGET].shouldRetry = inward(this[HOOKS], value);
    }

    get skills() {
      const openAI = this[TARGET];
      const value = openAI.skills;
      const known = this[BRANCHES].skills;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "skills", value, getSkillsWrapper);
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
      const openAI = this[TARGET];
      const value = openAI.uploads;
      const known = this[BRANCHES].uploads;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "uploads", value, getUploadsWrapper);
    }
    set uploads(value) {
      this[TARGET].uploads = inward(this[HOOKS], value);
    }

    get vectorStores() {
      const openAI = this[TARGET];
      const value = openAI.vectorStores;
      const known = this[BRANCHES].vectorStores;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "vectorStores", value, getVectorStoresWrapper);
    }
    set vectorStores(value) {
      this[TARGET].vectorStores = inward(this[HOOKS], value);
    }

    get videos() {
      const openAI = this[TARGET];
      const value = openAI.videos;
      const known = this[BRANCHES].videos;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "videos", value, getVideosWrapper);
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
      const openAI = this[TARGET];
      const value = openAI.webhooks;
      const known = this[BRANCHES].webhooks;
      if (known !== void 0 && known[TARGET] === value) return known;
      return readBranch(this, openAI, "webhooks", value, getWebhooksWrapper);
    }
    set webhooks(value) {
      this[TARGET].webhooks = inward(this[HOOKS], value);
    }
  }

  _wrapless.defineHookedMethods(OpenAIWrapper, {}, {
    _callApiKey: 0, adminAPIKeyAuth: 1, authHeaders: 2, bearerAuth: 1, buildRequest: 2, buildURL: 3,
    defaultIdempotencyKey: 0, defaultQuery: 0, delete: 2, fetchWithAuth: 5, fetchWithTimeout: 4,
    get: 2, getAPIList: 3, makeStatusError: 4, patch: 2, post: 2, prepareOptions: 1, prepareRequest: 2,
    put: 2, request: 2, requestAPIList: 2, stringifyQuery: 1, validateHeaders: 2, withOptions: 1,
  });
  return _wrapless.wrapperClass(OpenAIWrapper);
};
