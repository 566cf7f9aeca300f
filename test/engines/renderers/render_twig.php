<?php
// Renders the JSON list of templates on stdin with Twig.
require 'Twig/autoload.php';

$parent = '[{% block one %}{% endblock %}|{% block two %}{% endblock %}]';
$twig = new Twig\Environment(new Twig\Loader\ArrayLoader(['base.html.twig' => $parent]));
$variables = ['a' => true, 'b' => false, 'items' => [1, 2], 'nothing' => [], 'word' => 'W'];
$sources = json_decode(stream_get_contents(STDIN));
echo json_encode(array_map(fn ($source) => $twig->createTemplate($source)->render($variables), $sources));
