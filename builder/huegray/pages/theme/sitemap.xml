{# Empty, so that MkDocs writes no sitemap. Its own holds the date, and no two builds would agree. #}
