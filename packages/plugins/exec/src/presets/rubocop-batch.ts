/**
 * A report format for RuboCop that corrects a batch of texts, each as `--stdin` would. RuboCop then sees each text under
 * its real path, which its config needs: that may run Ruby, and load files and gems of the project. It writes no file.
 */
export const BATCH_FORMAT: string = `
require "json"

module Dotfmt
  class SyntaxErrors < RuboCop::Formatter::BaseFormatter
    class << self
      attr_accessor :first
    end

    def file_finished(_file, offenses)
      self.class.first = offenses.find { |offense| offense.cop_name == "Lint/Syntax" && offense.severity.name != :warning }
    end
  end

  class Batch < RuboCop::Formatter::BaseFormatter
    def finished(_files)
      @store = RuboCop::ConfigStore.new
      @store.options_config = options[:config] if options[:config]
      @runners = {}
      texts = JSON.parse(File.read(File.join(File.dirname(output.path), "texts.json"), encoding: "UTF-8"))
      answers = Hash.new { |known, text| known[text] = correct(text) }
      output.binmode.write(JSON.generate(texts.map { |text| answers[text] }))
      output.flush
    end

    private

    # A runner takes long to pick its cops, so each serves many texts. It reads the text from its options.
    def runner_for(text)
      @runners[text.slice("except", "isFile")] ||= begin
        own = options.merge(
          only: options[:only] + ["Lint/Syntax"],
          except: Array(options[:except]) + text["except"],
          only_recognized_file_types: text["isFile"],
          formatters: [["Dotfmt::SyntaxErrors"]],
          output_path: nil
        )
        [RuboCop::Runner.new(own, @store), own]
      end
    end

    def correct(text)
      runner, own = runner_for(text)
      own[:stdin] = text["text"].dup
      SyntaxErrors.first = nil
      runner.run([text["path"]])
      error = SyntaxErrors.first
      return { error: error.message.lines.first.chomp, line: error.line, column: error.column + 1 } if error

      { text: own[:stdin].dup.force_encoding("UTF-8") }
    rescue StandardError => e
      { error: e.message }
    end
  end
end
`;
