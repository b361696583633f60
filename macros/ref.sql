{# Without the database's name, views still work after the warehouse is renamed or attached. #}
{% macro ref() %}
    {{ return(builtins.ref(*varargs, **kwargs).include(database=false)) }}
{% endmacro %}
