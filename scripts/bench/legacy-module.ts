const legacyFunction = (n: number) => `%% Looks up entry ${n}.
lookup_${n}(Key,#{entries:=Entries}=State)->
  case lists:keyfind(Key,1,Entries) of
    {Key,Value} when Value>${n} ->
      {reply,{ok,Value},State};
    _ ->
      {reply,{error,"no such key"},State}
  end.

`;

/** Each function takes nine lines, so 189 make 1,700. */
export function legacyModule(functions: number): string {
  return `-module(large).\n\n${Array.from({ length: functions }, (_, n) => legacyFunction(n)).join('')}`;
}
