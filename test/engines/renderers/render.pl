# Renders the JSON list of templates on stdin with Mojo::Template.
use Mojo::Base -strict;
use Mojo::JSON qw(decode_json encode_json);
use Mojo::Template;

sub render {
  my $template = Mojo::Template->new(vars => 1, prepend => 'no warnings;');
  my $output   = $template->render(shift, {a => 1, b => 0, items => [1, 2], nothing => [], word => 'W'});
  die $output if ref $output;
  return $output;
}

print encode_json([map { [render($_)] } @{decode_json(do { local $/; <STDIN> })}]);
