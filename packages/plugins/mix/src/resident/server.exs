# The Elixir side of the mix plugin. A request is a list of strings that starts with its id, and a
# reply is JSON. Each of those strings, requests and replies has its size in four bytes before it.

defmodule Dotfmt.JSON do
  @doc "Writes a term as the host's evaluator holds it. What that has no form for becomes null."
  def encode(term) when is_boolean(term) or is_number(term), do: to_string(term)
  def encode(nil), do: "null"
  def encode(term) when is_atom(term), do: tagged("atom", name(term))
  def encode(term) when is_tuple(term), do: tagged("tuple", Tuple.to_list(term))
  def encode(term) when is_binary(term), do: [?", for(<<byte <- term>>, do: escape(byte)), ?"]
  def encode(term) when is_list(term), do: [?[, Enum.map_intersperse(term, ?,, &encode/1), ?]]
  def encode(%Regex{source: source}), do: tagged("regex", source)
  def encode(term) when is_map(term), do: tagged("map", Map.to_list(term))
  def encode(_term), do: "null"

  def name(atom), do: atom |> Atom.to_string() |> String.replace_prefix("Elixir.", "")

  defp tagged(tag, term), do: ["{", encode(tag), ":", encode(term), "}"]

  defp escape(byte) when byte < 32 or byte in [?", ?\\], do: ["\\u00", Base.encode16(<<byte>>)]
  defp escape(byte), do: byte
end

defmodule Dotfmt.Config do
  import Dotfmt.JSON, only: [name: 1]

  @doc "Evaluates a config. The dependencies that are not there stay in what the host gets."
  def read(path) do
    opts = evaluate(path)
    deps = List.wrap(opts[:import_deps])
    paths = if deps != [] and Mix.Project.get(), do: Mix.Project.deps_paths(), else: %{}
    {found, missing} = Enum.split_with(deps, &File.dir?(folder_of(&1, paths)))
    imported = Enum.flat_map(found, &exported_by(folder_of(&1, paths)))
    locals = imported ++ Keyword.get(opts, :locals_without_parens, [])
    opts = if deps == [], do: opts, else: Keyword.put(opts, :locals_without_parens, locals)
    :persistent_term.put({:options, path}, opts)

    digest = "#{System.version()} #{:erlang.phash2(inspect(opts, limit: :infinity), 2 ** 32)}"
    keys = for {key, value} <- opts, value not in [nil, [], %{}], do: name(key)
    [Keyword.put(opts, :import_deps, missing), keys, digest]
  end

  @doc "Makes the plugins ready to call, and lists the files that their code comes from."
  def compile(path, optional) do
    plugins = plugins_of(path)
    unready = fn -> Enum.reject(plugins, &ready?/1) end
    if Mix.Project.get() && unready.() != [], do: Mix.Task.run("loadpaths")
    if Mix.Project.get() && unready.() != [], do: compile_project()

    for plugin <- plugins, not Code.ensure_loaded?(plugin), name(plugin) not in optional do
      throw({:refusal, "cannot find the Mix plugin #{name(plugin)} in the project or its deps"})
    end

    own = Enum.flat_map(plugins, &files_of/1)
    Enum.uniq([path, Path.expand("mix.exs"), Path.expand("mix.lock")] ++ required() ++ own)
  end

  @doc "Lists what each plugin claims, and keeps that for its later calls."
  def features(path) do
    opts = :persistent_term.get({:options, path})

    claims =
      for plugin <- plugins_of(path), Code.ensure_loaded?(plugin) do
        features = plugin.features(opts)
        {plugin, List.wrap(features[:extensions]), List.wrap(features[:sigils])}
      end

    :persistent_term.put({:loaded, path}, {opts, claims})
    for {plugin, ends, sigils} <- claims, do: [name(plugin), ends, Enum.map(sigils, &to_string/1)]
  end

  defp evaluate(path) do
    {opts, _bindings} = Code.eval_file(path)
    if Keyword.keyword?(opts), do: opts, else: throw({:refusal, "#{path} is no keyword list"})
  end

  defp folder_of(dep, paths), do: paths[dep] || "deps/#{dep}"

  defp exported_by(folder) do
    path = Path.join(folder, ".formatter.exs")
    (File.regular?(path) && evaluate(path)[:export][:locals_without_parens]) || []
  end

  defp plugins_of(path), do: List.wrap(:persistent_term.get({:options, path})[:plugins])

  defp required, do: Enum.sort(Code.required_files())

  # The file is looked at without loading it, so that a plugin whose source is newer gets compiled.
  defp ready?(plugin) do
    beam = :code.which(plugin)
    :code.is_loaded(plugin) != false or (beam != :non_existing and not outdated?(beam))
  end

  defp outdated?(beam) do
    case source_of(beam) do
      [source] -> Mix.Utils.last_modified(source) >= Mix.Utils.last_modified(beam)
      [] -> false
    end
  end

  defp source_of(beam) do
    case :beam_lib.chunks(beam, [:compile_info]) do
      {:ok, {_module, [compile_info: info]}} -> for {:source, path} <- info, do: to_string(path)
      _error -> []
    end
  end

  defp files_of(plugin) do
    case :code.which(plugin) do
      [_ | _] = beam ->
        folder = Path.dirname(beam)
        source_of(beam) ++ for(file <- Enum.sort(File.ls!(folder)), do: Path.join(folder, file))

      _in_memory ->
        []
    end
  end

  defp compile_project do
    with {:error, diagnostics} <- Mix.Task.run("compile", ["--return-errors"]) do
      errors =
        for %{severity: :error, file: file, message: message} <- diagnostics do
          "\n#{Path.relative_to_cwd(file || "")}: #{String.trim(to_string(message))}"
        end

      throw(
        {:refusal, "the project does not compile, so its plugins cannot run#{List.first(errors)}"}
      )
    end
  end
end

defmodule Dotfmt.Format do
  import Dotfmt.JSON, only: [name: 1]

  def run(path, names, text, file, width, subject) do
    {opts, claims} = :persistent_term.get({:loaded, path})

    opts =
      if width == "", do: opts, else: Keyword.put(opts, :line_length, String.to_integer(width))

    plugins = for {plugin, _, _} <- claims, name(plugin) in String.split(names), do: plugin

    case subject do
      [extension] ->
        sigils = sigil_formatters(claims, opts)

        pipe(
          plugins,
          text,
          [extension: extension, file: file] ++ Keyword.put(opts, :sigils, sigils)
        )

      [sigil, modifiers, delimiter, line] ->
        own = [
          file: file,
          line: String.to_integer(line),
          sigil: String.to_atom(sigil),
          modifiers: String.to_charlist(modifiers),
          opening_delimiter: delimiter
        ]

        pipe(plugins, text, own ++ opts)
    end
  end

  # For a plugin that formats Elixir files, and passes these on to Code.format_string!/2.
  defp sigil_formatters(claims, opts) do
    pairs = for {plugin, _, sigils} <- claims, sigil <- sigils, do: {sigil, plugin}

    for {sigil, plugins} <- Enum.group_by(pairs, &elem(&1, 0), &elem(&1, 1)) do
      {sigil, fn text, own -> pipe(plugins, text, own ++ opts) end}
    end
  end

  defp pipe(plugins, text, opts), do: Enum.reduce(plugins, text, &call(&1, &2, opts))

  defp call(plugin, text, opts) do
    output = plugin.format(text, opts)
    output = if is_list(output), do: IO.iodata_to_binary(output), else: output
    if is_binary(output) and String.valid?(output), do: output, else: raise("it gave no text")
  catch
    kind, reason ->
      throw({:failure, name(plugin), kind, reason, __STACKTRACE__})
  end
end

defmodule Mix.Tasks.Dotfmt.Serve do
  use Mix.Task

  def run(_arguments) do
    # A config that defines its plugin is read again under --watch.
    Code.put_compiler_option(:ignore_module_conflict, true)
    send(__MODULE__, :mix_is_ready)
    Process.sleep(:infinity)
  end

  # This starts before Mix does, so that the end of the requests halts even a mix.exs that hangs.
  def listen do
    Process.flag(:trap_exit, true)
    port = Port.open({:fd, 3, 4}, [:binary, :eof, packet: 4])

    receive do
      :mix_is_ready -> serve(port, %{})
      {^port, :eof} -> System.halt()
    end
  end

  # `working` holds the id of each request by its process.
  defp serve(port, working) do
    receive do
      {^port, {:data, data}} ->
        case for(<<size::32, field::binary-size(size) <- data>>, do: field) do
          [id, "cancel"] ->
            for {pid, ^id} <- working, do: Process.exit(pid, :kill)
            serve(port, working)

          [id | request] ->
            server = self()
            {pid, _monitor} = spawn_monitor(fn -> send(server, {self(), reply(id, request)}) end)
            serve(port, Map.put(working, pid, id))
        end

      {pid, reply} when is_map_key(working, pid) ->
        Port.command(port, reply)
        serve(port, Map.delete(working, pid))

      {:DOWN, _monitor, :process, pid, reason} ->
        {id, working} = Map.pop(working, pid)
        error = ["its process exited: " <> Exception.format_exit(reason), nil, nil]
        if id, do: Port.command(port, Dotfmt.JSON.encode([id, "error", error]))
        serve(port, working)

      {^port, :eof} ->
        System.halt()

      {:EXIT, ^port, _reason} ->
        System.halt()
    end
  end

  defp reply(id, request) do
    IO.iodata_to_binary(Dotfmt.JSON.encode([id, "ok", answer(request)]))
  catch
    kind, reason ->
      Dotfmt.JSON.encode([id, "error", explain(request, kind, reason, __STACKTRACE__)])
  end

  defp answer(["start"]), do: true
  defp answer(["read", path]), do: Dotfmt.Config.read(path)
  defp answer(["compile", path | optional]), do: Dotfmt.Config.compile(path, optional)
  defp answer(["features", path]), do: Dotfmt.Config.features(path)

  defp answer(["format", path, names, text, file, width | subject]),
    do: Dotfmt.Format.run(path, names, text, file, width, subject)

  # The message, and the line and column if they are in the text or the config that was asked about.
  defp explain(_request, :throw, {:refusal, message}, _stack), do: [message, nil, nil]

  defp explain(["compile" | _], :exit, {:shutdown, _status}, _stack),
    do: ["a dependency does not compile, so the plugins cannot run; Mix has said why", nil, nil]

  defp explain(["format", _, _, _, file | _], :throw, {:failure, plugin, kind, reason, stack}, _) do
    ["#{plugin}: #{banner(kind, reason, stack)}" | place(reason, [file, "nofile", nil])]
  end

  defp explain([_step, path | _], kind, reason, stack),
    do: [banner(kind, reason, stack) | place(reason, [path])]

  defp banner(kind, reason, stack),
    do: kind |> Exception.format_banner(reason, stack) |> String.replace_prefix("** ", "")

  defp place(%{line: line} = error, files) when is_integer(line) and line > 0 do
    file = Map.get(error, :file)
    own? = file in files or (is_binary(file) and Path.expand(file) in files)
    if own?, do: [line, Map.get(error, :column)], else: [nil, nil]
  end

  defp place(_error, _files), do: [nil, nil]
end

Process.register(spawn(&Mix.Tasks.Dotfmt.Serve.listen/0), Mix.Tasks.Dotfmt.Serve)
