-- A bulk write can make a small table large long before autovacuum looks at it. Until then the
-- planner takes a district to have one row, and checks each foreign key by reading them all.
CREATE FUNCTION analyze_if_grown(target regclass) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
BEGIN
  IF EXISTS (
    SELECT FROM pg_class WHERE oid = target AND relrowsecurity
      AND pg_relation_size(oid) > 2 * relpages::bigint * current_setting('block_size')::integer)
  THEN
    EXECUTE format('ANALYZE (SKIP_LOCKED) %s', target);
  END IF;
END $$;

REVOKE ALL ON FUNCTION analyze_if_grown FROM PUBLIC;
GRANT EXECUTE ON FUNCTION analyze_if_grown TO pecan_app;
