#!/usr/bin/env escript
%% Takes two folders, and prints the name of each file in which erl_scan reads other tokens or comments.

-mode(compile).

main([Before, After]) ->
    Names = filelib:wildcard("**/*.{erl,hrl,escript,app.src}", Before),
    [io:format("differs ~ts~n", [Name]) || Name <- Names, read(Before, Name) =/= read(After, Name)],
    io:format("compared ~b~n", [length(Names)]).

read(Folder, Name) ->
    {ok, Bytes} = file:read_file(filename:join(Folder, Name)),
    Text =
        case unicode:characters_to_list(Bytes) of
            Decoded when is_list(Decoded) -> Decoded;
            _ -> binary_to_list(Bytes)
        end,
    {ok, Tokens, _} = erl_scan:string(Text, 1, [return_comments]),
    Comments = [string:trim(Comment, trailing) || {comment, _, Comment} <- Tokens],
    Code = [{erl_scan:category(Token), erl_scan:symbol(Token)} || Token <- Tokens],
    {normalize([Token || {Category, _} = Token <- Code, Category =/= comment], [], []), Comments}.

%% erlfmt splits strings at their line breaks, makes one pair of doubled parentheses, and has its
%% own mind on those around an attribute's value.
normalize([{string, One}, {string, Other} | Rest], Open, Done) ->
    normalize([{string, One ++ Other} | Rest], Open, Done);
normalize([{'(', _} | Rest], Open, Done) ->
    normalize(Rest, [Done | Open], []);
normalize([{')', _} | Rest], [Outer | Open], [{enclosed, _} = Only]) ->
    normalize(Rest, Open, [Only | Outer]);
normalize([{')', _} | Rest], [Outer | Open], Done) ->
    normalize(Rest, Open, [{enclosed, Done} | Outer]);
normalize([{dot, _} = Dot | Rest], Open, [{enclosed, Value}, {atom, _} = Name, {'-', _} = Dash | Done]) ->
    normalize(Rest, Open, [Dot | Value] ++ [Name, Dash | Done]);
normalize([Token | Rest], Open, Done) ->
    normalize(Rest, Open, [Token | Done]);
normalize([], Open, Done) ->
    [Done | Open].
