// The Erlang code that the corpus benchmark formats.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isErlangPath } from '../../../engine/settings/paths.ts';
import { statOf, withSlashes } from '../../../local/disk/disk.ts';
import { installedOtp } from '../../../local/disk/headers.ts';

export interface Corpus {
  readonly origin: string;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

const GENERATED_MODULES = 400;

export function loadCorpus(folder: string | undefined): Corpus {
  if (folder) {
    const files = filesIn(folder);
    if (files.size === 0) throw new Error(`${folder} holds no Erlang files`);
    return { origin: folder, files };
  }
  // Distributions package OTP's sources apart from its compiled modules.
  const otp = installedOtp();
  const files = otp ? filesIn(otp) : new Map<string, Uint8Array>();
  const hasSources = [...files.keys()].some((path) => path.endsWith('/lists.erl'));
  if (otp && hasSources) return { origin: otp, files };
  return { origin: 'generated code, which gzip packs far faster than real code', files: generated() };
}

function filesIn(folder: string): Map<string, Uint8Array> {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map(withSlashes).sort();
  const sources = paths.filter((path) => isErlangPath(path) && statOf(join(folder, path))?.isFile());
  return new Map(sources.map((path) => [path, readFileSync(join(folder, path))]));
}

function generated(): Map<string, Uint8Array> {
  const modules = Array.from({ length: GENERATED_MODULES }, (_, n): [string, Uint8Array] => {
    const functions = Array.from({ length: 5 + ((n * 37) % 90) }, (_, at) => legacyFunction(at));
    const head = `-module(m${n}).\n-define(LIMIT,${n}).\n-record(state,{entries=[]::list(),count=0}).\n\n`;
    return [`src/m${n}.erl`, Buffer.from(head + functions.join(''))];
  });
  return new Map(modules);
}

function legacyFunction(n: number): string {
  return `%% Handles request ${n}, and keeps the entries that are still in use.
-spec handle_${n}(term(),#state{})->{reply,binary(),#state{}}|{error,term()}.
handle_${n}({put,Key,<<Size:16,Value:Size/binary>>},#state{entries=Entries}=State) when Size<?LIMIT->
  Kept=[{K,V}||{K,V}<-Entries,K=/=Key],
  try lists:keystore(Key,1,Kept,{Key,Value}) of
    Stored->
      {reply,<<"ok">>,State#state{entries=Stored,
\t\t\t\t  count=length(Stored)+${n}}}
  catch
    error:Reason->{error,#{reason=>Reason,key=>Key}}
  end;
handle_${n}(Other,_State)->
  {error,io_lib:format("unknown request ~p",[Other])}.

`;
}
